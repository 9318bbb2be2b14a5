using System.Runtime.InteropServices;
using Clipper2Lib;
using CncRoughing.Geometry;

namespace CncRoughing.Simulation;

/// <summary>
/// Polygon booleans and offsets in millimetres, on Clipper2's grid. A ring is a closed polygon whose first point is not repeated.
/// Outer rings run counter-clockwise, and holes clockwise.
/// </summary>
internal static class Rings
{
    // Steps of the grid in a millimetre.
    private const double Scale = 1e6;

    // A point this near to the line through its neighbours, in mm, is no corner.
    private const double Straightness = 1e-5;

    // A ring smaller than this, in mm², is rounding.
    private const double LeastArea = 1e-8;

    public static double OnGrid(double value) => Math.Round(value * Scale) / Scale;

    public static List<Point[]> Of(Chain outline)
    {
        var ring = outline.Count == 0 ? [] : outline.Flatten(Sweeping.Flatness).Skip(1).ToArray();
        if (Contact.Of(ring).Area < 0)
            Array.Reverse(ring);
        return ring.Length < 3 ? [] : [ring];
    }

    public static Paths64 ToPaths(IEnumerable<Point[]> rings) => [.. rings.Select(ring => ToPath(ring))];

    public static Path64 ToPath(ReadOnlySpan<Point> ring)
    {
        var path = new Path64(ring.Length);
        foreach (var point in ring)
            path.Add(ToGrid(point));
        return path;
    }

    /// <summary>
    /// The same, for clipping only what lies in a box. Of a run of points that are all beyond one side of the box only the ends are kept,
    /// which changes nothing within it.
    /// </summary>
    public static Path64 ToPathAround(ReadOnlySpan<Point> ring, Box box)
    {
        var near = box.Grown(Tolerance.Resolution);
        bool AreBeyondOneSide(Point a, Point b, Point c) => !Box.Around(a, b).Including(c).Overlaps(near);

        var path = new Path64(ring.Length);
        var lastKept = ring[0];
        for (var i = 0; i < ring.Length; i++)
        {
            if (i > 0 && i + 1 < ring.Length && AreBeyondOneSide(lastKept, ring[i], ring[i + 1]))
                continue;
            lastKept = ring[i];
            path.Add(ToGrid(lastKept));
        }

        return path;
    }

    public static List<Point[]> Combine(ClipType how, List<Point[]> subject, Paths64 clip, Clipper64? reused = null)
    {
        var clipper = reused ?? new Clipper64();
        clipper.Clear();
        clipper.PreserveCollinear = false;
        clipper.AddSubject(ToPaths(subject));
        clipper.AddClip(clip);
        var result = new Paths64();
        if (!clipper.Execute(how, FillRule.Positive, result))
            throw new InvalidOperationException("The stock could not be clipped, so the program is not checked.");
        return FromPaths(result);
    }

    public static List<Point[]> Union(List<Point[]> rings) => Combine(ClipType.Union, rings, []);

    /// <summary>A union in which rings that only meet along an edge become one too, which a plain union does not promise.</summary>
    public static List<Point[]> Welded(List<Point[]> rings)
    {
        const double OverlapInSteps = 4;
        var united = Union(rings);
        if (united.Count < 2)
            return united;

        var grown = Clipper.InflatePaths(ToPaths(united), OverlapInSteps, JoinType.Miter, EndType.Polygon);
        var welded = FromPaths(Clipper.InflatePaths(grown, -OverlapInSteps, JoinType.Miter, EndType.Polygon));
        return welded.Count < united.Count ? welded : united;
    }

    public static List<Point[]> Within(List<Point[]> rings, Box box) =>
        Combine(ClipType.Intersection, rings, [ToPath(ConvexPolygon.Rectangle(box).Points)]);

    /// <summary>Grows by a distance and shrinks back, which fills hollows; a negative distance sheds slivers instead.</summary>
    /// <param name="stages">In one leap, the offset of each corner of a fine profile would cross that of every neighbour.</param>
    public static List<Point[]> OutAndBack(List<Point[]> rings, double distance, int stages = 1, CancellationToken cancellation = default)
    {
        const double GrowthPerStage = 4;
        var flatness = Math.Min(Sweeping.Flatness, Math.Abs(distance) / 4) * Scale;
        var grown = ToPaths(rings);
        var reached = 0.0;
        for (var stagesLeft = stages - 1; stagesLeft >= 0; stagesLeft--)
        {
            var next = distance / Math.Pow(GrowthPerStage, stagesLeft);
            grown = Offset(grown, next - reached, flatness / stages, cancellation);
            reached = next;
        }

        return FromPaths(Offset(grown, -distance, flatness, cancellation));
    }

    /// <summary>Drops the points that seams and rounding have left along straight edges.</summary>
    public static List<Point[]> Tidied(List<Point[]> rings) => FromPaths(Clipper.SimplifyPaths(ToPaths(rings), Straightness * Scale));

    /// <summary>Cuts rings that do not overlap into upright trapezoids, with a cut at the Z of every corner.</summary>
    public static IEnumerable<ConvexPolygon> Trapezoids(List<Point[]> rings)
    {
        var edges = Edge.Of(rings)
            .Select(edge => edge.From.Z < edge.To.Z ? edge : new Edge(edge.To, edge.From))
            .Where(edge => edge.From.Z < edge.To.Z)
            .OrderBy(edge => edge.From.Z)
            .ToList();
        var cuts = rings.SelectMany(ring => ring).Select(point => point.Z).Distinct().Order().ToList();

        // The edges that span the strip between two cuts are, from the axis outwards, a floor and a ceiling by turns.
        var spanning = new List<Edge>();
        var next = 0;
        foreach (var (left, right) in cuts.Zip(cuts.Skip(1)))
        {
            spanning.RemoveAll(edge => edge.To.Z <= left);
            for (; next < edges.Count && edges[next].From.Z <= left; next++)
                spanning.Add(edges[next]);
            var middle = (left + right) / 2;
            spanning.Sort((a, b) => a.RadiusAt(middle).CompareTo(b.RadiusAt(middle)));
            for (var i = 1; i < spanning.Count; i += 2)
            {
                var floor = spanning[i - 1];
                var ceiling = spanning[i];
                yield return new([At(floor, left), At(floor, right), At(ceiling, right), At(ceiling, left)]);
            }
        }

        static Point At(Edge edge, double z) => new(z, edge.RadiusAt(z));
    }

    private static Point64 ToGrid(Point point) => new((long)Math.Round(point.Z * Scale), (long)Math.Round(point.R * Scale));

    /// <param name="flatness">How far the chords may stray from the arcs round corners, in steps of the grid.</param>
    private static Paths64 Offset(Paths64 paths, double distance, double flatness, CancellationToken cancellation)
    {
        const double TimesFiner = 10;
        cancellation.ThrowIfCancellationRequested();
        var simplified = Clipper.SimplifyPaths(paths, flatness / TimesFiner);
        cancellation.ThrowIfCancellationRequested();
        return Clipper.InflatePaths(simplified, distance * Scale, JoinType.Round, EndType.Polygon, arcTolerance: flatness);
    }

    private static List<Point[]> FromPaths(Paths64 paths)
    {
        var rings = new List<Point[]>(paths.Count);
        foreach (var path in paths)
        {
            var points = CollectionsMarshal.AsSpan(path);
            var ring = new Point[points.Length];
            for (var i = 0; i < ring.Length; i++)
                ring[i] = new(points[i].X / Scale, points[i].Y / Scale);
            if (Math.Abs(Contact.Of(ring).Area) > LeastArea)
                rings.Add(ring);
        }

        return rings;
    }
}
