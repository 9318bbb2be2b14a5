using CncRoughing.Geometry;

namespace CncRoughing.Simulation;

/// <summary>The area that a convex shape covers as it moves without turning.</summary>
internal static class Sweeping
{
    /// <summary>How far the polyline that stands for an arc may stray from it, mm.</summary>
    public const double Flatness = 0.0005;

    // A path that turns right by this nearly half a turn, in radians, goes straight back.
    private const double Reversal = 1e-6;

    /// <summary>
    /// The sweep along a line. The shape is split at its outermost corners, and its front half is carried to the end.
    /// <code>
    ///      left ______________
    ///      /                  \
    ///     ( from    -->     to )
    ///      \___ ______________/
    ///      right
    /// </code>
    /// </summary>
    public static ConvexPolygon Swept(this ConvexPolygon shape, Point from, Point to)
    {
        if (shape.IsEmpty)
            return shape;
        var points = shape.Points;
        var (right, left) = OutermostCorners(points, travel: from == to ? new Point(1, 0) : to - from);
        var lastInFront = (left - right + points.Length) % points.Length;
        var swept = new Point[points.Length + 2];
        for (var i = 0; i < swept.Length; i++)
        {
            var isInFront = i <= lastInFront;
            var corner = isInFront ? right + i : right + i - 1;
            swept[i] = points[corner < points.Length ? corner : corner - points.Length] + (isInFront ? to : from);
        }

        return new(swept);
    }

    /// <summary>A convex shape that holds all of a sweep along a polyline, and little more when that is nearly straight.</summary>
    public static ConvexPolygon HullAlong(this ConvexPolygon shape, ReadOnlySpan<Point> path)
    {
        // The shape is swept over the rectangle that holds the path and lies along its chord.
        var along = path[0].IsNear(path[^1]) ? new Point(1, 0) : (path[^1] - path[0]).Unit;
        Box extent = default;
        foreach (var point in path)
            extent = extent.Including(new Point(along.Dot(point - path[0]), along.Cross(point - path[0])));

        return shape
            .Swept(path[0] + (along * extent.MinZ), path[0] + (along * extent.MaxZ))
            .Swept(along.Left * (extent.MinR - Tolerance.Resolution), along.Left * (extent.MaxR + Tolerance.Resolution));
    }

    /// <summary>
    /// The exact sweep along a polyline, as one ring that may cross itself: the sweep is where it winds positively.
    /// The ring follows the path out and back, carried by whichever corner of the shape is outermost on the right.
    /// Where the path turns, the ring goes round the shape to the new outermost corner.
    /// </summary>
    public static List<Point> RingAlong(this ConvexPolygon shape, ReadOnlySpan<Point> path)
    {
        var corners = shape.Points;
        var sides = new SideHeadings(corners);
        var ring = new List<Point>();
        var last = path.Length - 1;
        var headingBefore = (path[0] - path[1]).Angle;
        var corner = sides.OutermostCorner(headingBefore);
        for (var i = 0; i < 2 * last; i++)
        {
            var at = path[last - Math.Abs(last - i)];
            var next = path[last - Math.Abs(last - i - 1)];
            var heading = (next - at).Angle;
            var turn = Math.IEEERemainder(heading - headingBefore, Math.Tau);
            var goesRoundForwards = turn >= 0 || turn < Reversal - Math.PI;
            var step = goesRoundForwards ? 1 : corners.Length - 1;

            ring.Add(at + corners[corner]);
            var target = sides.OutermostCorner(heading);
            while (corner != target)
            {
                corner = (corner + step) % corners.Length;
                ring.Add(at + corners[corner]);
            }

            headingBefore = heading;
        }

        return ring;
    }

    /// <summary>The shape with a skin taken off all round.</summary>
    public static ConvexPolygon Shrunk(this ConvexPolygon shape, double skin)
    {
        var shrunk = shape;
        foreach (var edge in shape.Edges.Where(edge => edge.Length > Tolerance.Coincident))
            shrunk = shrunk.LeftOf(edge.Start + (edge.DirectionAt(0).Left * skin), edge.End - edge.Start);
        return ConvexPolygon.Around(shrunk.Points);
    }

    /// <summary>The corners that lie furthest to each side of a direction. Those from the right one on to the left one lead.</summary>
    public static (int Right, int Left) OutermostCorners(Point[] corners, Point travel)
    {
        var right = 0;
        var left = 0;
        var least = double.MaxValue;
        var most = double.MinValue;
        for (var i = 0; i < corners.Length; i++)
        {
            var toLeft = travel.Cross(corners[i]);
            if (toLeft < least)
            {
                least = toLeft;
                right = i;
            }

            if (toLeft > most)
            {
                most = toLeft;
                left = i;
            }
        }

        return (right, left);
    }

    // The headings of a convex shape's sides, which rise all the way round from the lowest, and so can be searched by halving.
    private readonly struct SideHeadings
    {
        private readonly double[] _rising;
        private readonly int _lowest;

        public SideHeadings(Point[] corners)
        {
            var headings = new double[corners.Length];
            for (var i = 0; i < corners.Length; i++)
                headings[i] = (corners[(i + 1) % corners.Length] - corners[i]).Angle;
            _lowest = Array.IndexOf(headings, headings.Min());
            _rising = [.. headings[_lowest..], .. headings[.._lowest]];
        }

        public int OutermostCorner(double heading)
        {
            var found = Array.BinarySearch(_rising, heading);
            return (_lowest + (found < 0 ? ~found : found)) % _rising.Length;
        }
    }
}
