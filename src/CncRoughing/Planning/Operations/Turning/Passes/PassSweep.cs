using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>
/// What one pass takes out of an obstacle: all above its <b>floor</b>, which is the path of the nose's centre, carried on to the
/// front along the back edge.
/// <para>
/// A main edge of more than 90° leans back, and leaves a <b>lip</b> of stock over the end of the pass. A skyline cannot overhang,
/// so all under the lip goes on counting as stock. A main edge of less than 90° leans ahead, and its slope is part of the floor.
/// </para>
/// <code>
///          OverhangZ
///   ─────────┐                        ╱ back edge
///       lip ╱┊                    ╱
///          ╱ ┊    removed     ╱
///         ●◄─┴────────────●
///               path
/// </code>
/// </summary>
internal sealed class PassSweep
{
    // Keeps the length of a back edge that stands upright finite.
    private const double LeastCosine = 0.01;

    // The obstacle afterwards, as if there were no lip.
    private readonly Skyline _cleared;

    /// <param name="front">The Z of the obstacle's free end.</param>
    /// <param name="severs">All in front of the pass falls away.</param>
    public PassSweep(TurningTool tool, Chain path, Skyline obstacle, double front, bool severs)
    {
        var corners = path.Select(segment => segment.End).Append(path.Start).ToList();
        var main = MainEdge.AtItsFurthest(tool, corners, obstacle);
        var floor = Under(path).Lower(Under(BackEdgeAtItsLowest(tool, corners, front)));
        if (main.LeansAhead)
            floor = floor.Lower(Under(main.Line));
        if (severs)
            floor = floor.Lower(Skyline.Level(Skyline.Ground, left: path.End.Z));

        _cleared = obstacle.Lower(floor);
        OverhangZ = main.LipZ(obstacle);
        Left = OverhangZ > -Skyline.Far ? obstacle.Lower(floor.Between(OverhangZ, Skyline.Far)) : _cleared;

        var bounds = path.Bounds;
        Area = AreaNear(obstacle, bounds, front) - AreaNear(_cleared, bounds, front);
    }

    /// <summary>The obstacle afterwards.</summary>
    public Skyline Left { get; }

    /// <summary>The Z in front of which the tool can rise straight up after the pass; minus infinity if there is no lip.</summary>
    public double OverhangZ { get; }

    /// <summary>How much it removes.</summary>
    public double Area { get; }

    /// <summary>Whether nothing stands higher than a point for some way in front of it, the lip apart.</summary>
    public bool IsFreeAbove(Point point, double length) =>
        _cleared.Highest(point.Z + Tolerance.Resolution, point.Z + length) <= point.R + Tolerance.Resolution;

    private static Segment BackEdgeAtItsLowest(TurningTool tool, List<Point> corners, double front)
    {
        var direction = Point.Polar(1, tool.BackEdge);
        var lowest = corners.MinBy(direction.Left.Dot);
        var lengthToAir = (Math.Max(front - lowest.Z, 0) + Carving.IntoAir) / Math.Max(direction.Z, LeastCosine);
        return Segment.Line(lowest, lowest + (direction * lengthToAir));
    }

    // Only what stands above the pass's lowest point, and in front of its furthest, is counted as its chip.
    private static double AreaNear(Skyline solid, Box pass, double front) => solid.AreaAbove(pass.MinR, pass.MinZ, front + Carving.IntoAir);

    // The underside of some curves is their top as seen from the axis.
    private static Skyline Under(Chain curves) =>
        curves is [{ IsArc: false } line]
            ? Under(line)
            : Skyline.Over(curves.Select(curve => Side.Inside.Frame().ToView(curve))).UpsideDown();

    // A line is its own underside, and an upright one has none.
    private static Skyline Under(Segment line) => Skyline.Over([line]);

    /// <summary>The main edge at one place of the pass, drawn on until it is out of the obstacle.</summary>
    private readonly record struct MainEdge(Point Nose, double Angle, Point Direction, double Length)
    {
        public bool LeansAhead => Direction.Z < -Tolerance.Slit;

        public Segment Line => Segment.Line(Nose, Nose + (Direction * Length));

        public static MainEdge AtItsFurthest(TurningTool tool, List<Point> corners, Skyline obstacle)
        {
            var direction = Point.Polar(1, tool.MainEdge);

            // Where the edge leans back, its lip stands over the corner nearest the chuck: of a wall's two, the upper.
            var ahead = direction.Z > 0 ? new Point(-1, Tolerance.Resolution) : direction.Left;
            var nose = corners.MaxBy(ahead.Dot);
            var top = obstacle.Highest(direction.Z < 0 ? nose.Z - Skyline.Far : nose.Z);
            return new(nose, tool.MainEdge, direction, Math.Max(0, top + Carving.IntoAir - nose.R) / direction.R);
        }

        public double LipZ(Skyline obstacle)
        {
            var leansBack = Direction.Z > Tolerance.Slit;
            var inStock = leansBack && Length > 0 ? obstacle.EdgeInStock(Nose, Angle, Length) : 0;
            return inStock > 0 ? Nose.Z + (inStock * Direction.Z) : double.NegativeInfinity;
        }
    }
}
