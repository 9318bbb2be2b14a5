using Clipper2Lib;
using CncRoughing.Geometry;

namespace CncRoughing.Simulation;

/// <summary>
/// An area kept in tiles, halved wherever its edge is detailed, so that a cut costs the same however large the whole.
/// A tile holds either rings or two smaller tiles, which meet along a straight seam.
/// <code>
///  _______________
/// |       |   |_/\_
/// |       |___|__|_\
/// |_______|_________|
/// </code>
/// </summary>
/// <param name="cancellation">Stops the first tiling, which takes a while for a fine profile.</param>
internal sealed class TiledRegion(List<Point[]> rings, CancellationToken cancellation = default)
{
    private const int MostPointsInTile = 64;
    private const double SmallestTile = 0.01;

    private readonly Tile _root = new(rings, cancellation);
    private readonly Clipper64 _clipper = new();

    public Box Bounds => _root.Bounds;

    /// <summary>The rings of each tile that reaches into a shape. They meet along seams.</summary>
    public List<List<Point[]>> TilesIn(ConvexPolygon shape)
    {
        var found = new List<List<Point[]>>();
        _root.Collect(shape, found);
        return found;
    }

    public List<Point[]> RingsNear(Box box) => [.. TilesIn(ConvexPolygon.Rectangle(box)).SelectMany(tile => tile)];

    /// <summary>All of it, without seams.</summary>
    public List<Point[]> Whole() => Rings.Tidied(Rings.Welded(RingsNear(Bounds)));

    public Contact Touch(ConvexPolygon shape) => _root.Touch(shape);

    /// <summary>Takes a shape away, and returns what was there.</summary>
    public Contact Remove(ConvexPolygon shape) => Remove(shape.Points, shape, fillsHull: true);

    /// <summary>Takes away where a ring winds positively, all of which lies in the hull, and returns what was there.</summary>
    public Contact Remove(ReadOnlySpan<Point> ring, ConvexPolygon hull) => Remove(ring, hull, fillsHull: false);

    private Contact Remove(ReadOnlySpan<Point> ring, ConvexPolygon hull, bool fillsHull) =>
        _root.Remove(new(ring, hull, fillsHull), _clipper);

    private readonly ref struct Bite(ReadOnlySpan<Point> outline, ConvexPolygon hull, bool fillsHull)
    {
        public ReadOnlySpan<Point> Outline { get; } = outline;

        public ConvexPolygon Hull { get; } = hull;

        public bool FillsHull { get; } = fillsHull;
    }

    private sealed class Tile
    {
        private List<Point[]> _rings = [];
        private Tile[] _halves = [];

        public Tile(List<Point[]> rings, CancellationToken cancellation) => Fill(rings, cancellation);

        public Box Bounds { get; private set; }

        public void Collect(ConvexPolygon shape, List<List<Point[]>> found)
        {
            if (!shape.Overlaps(Bounds))
                return;
            if (_rings.Count > 0)
                found.Add(_rings);
            foreach (var half in _halves)
                half.Collect(shape, found);
        }

        public Contact Touch(ConvexPolygon shape)
        {
            Contact contact = default;
            if (!shape.Overlaps(Bounds))
                return contact;
            foreach (var ring in _rings)
                contact += Contact.Of(ring, Bounds, shape);
            foreach (var half in _halves)
                contact += half.Touch(shape);
            return contact;
        }

        public Contact Remove(in Bite bite, Clipper64 clipper)
        {
            if (!bite.Hull.Overlaps(Bounds))
                return default;
            if (_halves is [var low, var high])
            {
                var fromBoth = low.Remove(bite, clipper) + high.Remove(bite, clipper);
                Bounds = low.Bounds.Including(high.Bounds);
                return fromBoth;
            }

            var inHull = Touch(bite.Hull);
            if (!(inHull.Area > 0))
                return default;
            var left = Rings.Combine(ClipType.Difference, _rings, [Rings.ToPathAround(bite.Outline, Bounds)], clipper);
            var removed = bite.FillsHull ? inHull : Enclosed(_rings) - Enclosed(left);
            Fill(left, CancellationToken.None);
            return removed;
        }

        private static Contact Enclosed(List<Point[]> rings)
        {
            Contact all = default;
            foreach (var ring in rings)
                all += Contact.Of(ring);
            return all;
        }

        private static List<Point[]> LeftOf(List<Point[]> rings, Point through, Point direction)
        {
            var kept = new List<Point[]>();
            foreach (var ring in rings)
            {
                var points = new Point[2 * ring.Length];
                points = points[..ConvexPolygon.KeepLeft(ring, through, direction, points)];
                if (Contact.Of(points).Area != 0)
                    kept.Add(points);
            }

            return kept;
        }

        private void Fill(List<Point[]> rings, CancellationToken cancellation)
        {
            cancellation.ThrowIfCancellationRequested();
            var box = Box.Empty;
            var points = 0;
            foreach (var ring in rings)
            {
                box = box.Including(Box.Around(ring));
                points += ring.Length;
            }

            Bounds = box;
            if (points <= MostPointsInTile || Math.Max(box.Width, box.Height) < SmallestTile)
            {
                _rings = rings;
                return;
            }

            var middle = new Point(Rings.OnGrid(box.Middle.Z), Rings.OnGrid(box.Middle.R));
            var seam = box.Width > box.Height ? new Point(0, 1) : new Point(1, 0);
            _rings = [];
            _halves = [new(LeftOf(rings, middle, seam), cancellation), new(LeftOf(rings, middle, -seam), cancellation)];
        }
    }
}
