using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>
/// Follows a profile from the front towards the chuck, in as many even layers as its stock needs.
/// <para>
/// A <b>wall</b> is a run of the profile that rises so steeply that the main edge lies nearly along it. Climbing a tall one would
/// bury that edge, so <see cref="WallFacing"/> first cuts it downwards. Then one pass takes the rest of the layer.
/// </para>
/// <code>
///   ◄───╮ ┊
///  wall │ ┊ 1  down each tall wall, the one nearest the chuck first
///       │ ▼
///       ╰◄──────────╮ 2  along the whole profile
/// </code>
/// </summary>
internal static class Contouring
{
    // Nearer than this to a surface, the main edge would lie along it in the cut.
    private const double LeastApproach = Math.PI / 4;

    // However far the main edge leans, a level run is no wall.
    private const double FlattestWall = Math.PI - 0.01;

    private const double SampleSpacing = 0.5;
    private const int MostSamples = 24;

    // Rounding noise in the sine between two directions, and in a fraction of an arc.
    private const double Parallel = 1e-9;
    private const double AtEnd = 1e-6;

    /// <param name="pathAt">The path that leaves a given thickness more.</param>
    /// <param name="deepest">The deepest cut allowed.</param>
    /// <param name="atFront">What is to be cut once the tool has come to the front, before its first pass from there.</param>
    public static void Follow(this Carving carving, Func<double, Skyline> pathAt, double deepest, double skim, Action? atFront = null)
    {
        var envelope = carving.ToolEnvelope;
        var profile = pathAt(0);
        var thickness = carving.Obstacle.Thickness(profile, envelope.Wall, envelope.Front(profile));
        var layers = carving.Context.PassesFor(thickness, ThickestLayer(carving.Tool, deepest));
        var depth = Math.Clamp(thickness / layers, Tolerance.Sliver, deepest);
        for (var layersLeft = layers - 1; layersLeft >= 0; layersLeft--)
        {
            var isLast = layersLeft == 0;
            var target = isLast ? profile : pathAt(layersLeft * thickness / layers);
            var path = envelope.Along(target);
            var facing = new WallFacing(carving, target, deepest, depth, skim);
            if (WallAtEnd(carving, path, deepest, skim) is { } endWall)
                facing.FaceIfTall(endWall);
            foreach (var wall in Walls(path, carving.Tool).Reverse())
                facing.FaceIfTall(wall);
            if (layersLeft == layers - 1)
                atFront?.Invoke();
            carving.Cut(path, target, isLast ? skim : Carving.RoughSkim, depth);
        }
    }

    /// <summary>Even points along a chain, near enough together to find where an edge is buried.</summary>
    public static IEnumerable<Point> Samples(Chain chain)
    {
        var length = chain.Length;
        var count = (int)Math.Clamp(Math.Ceiling(length / SampleSpacing), 1, MostSamples);
        return Enumerable.Range(0, count + 1).Select(i => chain.PointAlong(length * i / count));
    }

    /// <summary>The runs of a path that are steep for the tool, front first, each from its foot to its top.</summary>
    public static IEnumerable<Chain> Walls(Chain path, TurningTool tool) =>
        tool.IsRound ? [] : SteepRuns(path, tool).Where(run => run.Length > Tolerance.Sliver);

    // A stair's tip stands further off a slope than its pass was deep, by the lean of the main edge.
    private static double ThickestLayer(TurningTool tool, double deepest) =>
        Math.Min((deepest / Math.Sin(tool.MainEdge)) + Tolerance.SamePlace, Wedge.ThickestLayer(tool));

    // A roughing cycle, or a ramp into a recess, leaves its allowance on the wall at the chuck's end too, which is no part of the profile.
    private static Chain? WallAtEnd(Carving carving, Chain path, double deepest, double skim)
    {
        var isFinishing = skim < Carving.RoughSkim;
        if (!isFinishing || !Wedge.CanFace(carving.Tool) || path.Count == 0)
            return null;
        var top = carving.Obstacle.Highest(carving.ToolEnvelope.Wall);
        return top > path.End.R + deepest ? Chain.Through(path.End, path.End with { R = top }) : null;
    }

    private static IEnumerable<Chain> SteepRuns(Chain path, TurningTool tool)
    {
        var steepest = Point.Polar(1, Math.Min(tool.MainEdge + LeastApproach, FlattestWall));
        var run = new List<Segment>();
        foreach (var piece in path.SelectMany(segment => SplitWhereParallel(segment, steepest)))
        {
            var direction = piece.DirectionAt(0.5);
            if (direction.R > 0 && direction.Cross(steepest) > Parallel)
            {
                run.Add(piece);
            }
            else if (run.Count > 0)
            {
                yield return new(run);
                run.Clear();
            }
        }

        if (run.Count > 0)
            yield return new(run);
    }

    private static Segment[] SplitWhereParallel(Segment segment, Point direction)
    {
        if (!segment.IsArc)
            return [segment];
        var tangentPoint = segment.Centre - (direction.Left * (Math.Sign(segment.Sweep) * segment.Radius));
        var at = segment.FractionAt(tangentPoint);
        return at is > AtEnd and < 1 - AtEnd ? [segment.Between(0, at), segment.Between(at, 1)] : [segment];
    }
}
