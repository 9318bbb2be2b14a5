using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>
/// Cuts valleys with one blade. A blade is strong when fed straight down and weak sideways, so every sideways move runs downhill
/// into the width of a plunge already made, and its side meets no more than the allowance.
/// <para>
/// A valley's <b>near</b> side is on the right, where its path begins, and its <b>far</b> side is on the left.
/// </para>
/// <code>
///   roughing                               finishing
///   ──╮   5  3  2  1  4   ╭──              ──╮ 1               2 ╭──
///      ╲  ▼  │  │  │  ▼  ╱                    ↘                 ↙
///       ╲    ▼  ▼  ▼    ╱                      ╲ ↗             ╱
///        ╰─────────────╯                        ╰◄────────────╯
///   the floor, then stairs up each side    down the far side; then down the near side and along the floor
/// </code>
/// </summary>
/// <param name="stock">Where the blade's corner would put it in the stock, before any cut.</param>
/// <param name="besideFloor">The same, less what the plunges on the floor are known to take.</param>
/// <param name="peck">The longest peck.</param>
internal sealed class Plunging(BladeTravel travel, GroovingBlade blade, Skyline stock, Skyline besideFloor, double peck)
{
    // Plunges step by these shares of the blade's flat and corner, so the flats overlap and a round blade's scallops stay near the allowance.
    private const double StepPerFlat = 0.9;
    private const double StepPerCorner = 0.6;

    // A narrow blade leaves no more than this part of its width.
    private const double WidthsPerAllowance = 10;

    // Rounding must not turn an exact number of steps into one more.
    private const double StepRounding = 1e-6;

    // Coming down beside a wall must save this much feeding to be worth its extra move.
    private const double WorthGoingAside = 1;

    // How far a wall or chamfer is carried on into the air.
    private const double LeadLength = 0.3;

    /// <summary>What the plunges leave on the walls; the floor keeps half as much.</summary>
    public double Allowance { get; } = Math.Min(Practice.Usual.GrooveWallAllowance, blade.Width / WidthsPerAllowance);

    /// <summary>The plunges and sweeps so far.</summary>
    public int Passes { get; set; }

    private double FloorAllowance => Allowance / 2;

    private double Step =>
        Math.Max(blade.NoseRadius, (StepPerFlat * (blade.Width - (2 * blade.NoseRadius))) + (StepPerCorner * blade.NoseRadius));

    /// <param name="path">The lowest that the blade's corner may go, around the valley too.</param>
    public void Rough(Valley valley, Skyline path)
    {
        if (InStock(valley) is not var (from, to))
            return;
        var onWalls = AllowanceOnWalls(valley);
        var height = valley.FloorLeft.R + FloorAllowance;
        var floor = new Box(valley.FloorLeft.Z + (valley.IsOpen ? 0 : onWalls), height, valley.FloorRight.Z - onWalls, height);
        var sideways = new SideTurning(travel, blade, stock);
        if (!valley.IsOpen && sideways.Suits(floor))
        {
            Passes += sideways.Cut(WithAllowance(path, valley), valley.Path.Bounds, floor);
        }
        else
        {
            if (valley.IsSlot)
                Plunge(new(floor.Middle.Z, valley.FloorLeft.R), blade.Width, finishesFloor: true);
            else if (!valley.IsOpen && floor.Width <= Allowance)
                Plunge(floor.Middle, blade.Width); // A second plunge would take less than the sweeps do.
            else
                PlungeFloor(LastOnFloor(valley, floor, to), floor.MaxZ, height);
            PlungeStairs(floor.MaxZ, valley.Path.Start.Z, path);
            PlungeStairs(floor.MinZ, valley.Path.End.Z, path);
        }

        var nearSide = valley.Path.Between(from, Math.Min(to, valley.FloorFrom));
        TakeOffStairs(nearSide, new(-onWalls, FloorAllowance), path);
        TakeOffStairs(FarSide(valley, from, to), new(onWalls, FloorAllowance), path);
    }

    /// <param name="path">The lowest that the blade's corner may go, around the valley too.</param>
    public void Finish(Valley valley, Skyline path)
    {
        if (InStock(valley) is not var (from, to))
            return;

        if (valley.IsSlot)
        {
            SweepLip(FarSide(valley, from, to), path);
            SweepLip(valley.Path.Between(from, Math.Min(to, valley.FloorFrom)), path);
            return;
        }

        // The blade lifts off the far wall only into room that the plunges have made.
        var room = AllowanceOnWalls(valley);
        var floorIsPlunged = from < valley.FloorTo;
        Sweep(FarSide(valley, from, to), path, lift: floorIsPlunged ? room : 0);

        var endsAtFarWall = to >= valley.FloorTo && from < valley.FloorTo - room;
        Sweep(valley.Path.Between(from, Math.Min(to, valley.FloorTo)), path, lift: endsAtFarWall ? room : 0);
    }

    // From its top down.
    private static Chain FarSide(Valley valley, double from, double to) =>
        valley.IsOpen ? new([]) : valley.Path.Between(Math.Max(from, valley.FloorTo), to).Reversed();

    private Skyline WithAllowance(Skyline path, Valley valley)
    {
        var around = valley.Path.Bounds.Grown(2 * Allowance);
        return path.Between(around.MinZ, around.MaxZ).Widened(2 * Allowance).Shifted(new(Allowance, FloorAllowance));
    }

    // The floor may run on where the finisher has been, and needs no plunges there.
    private double LastOnFloor(Valley valley, Box floor, double stockEnds)
    {
        if (stockEnds >= valley.FloorTo)
            return floor.MinZ;

        // Behind the part the bar goes on, and a sweep that ends in it would cut it with the blade's side.
        var sweepEnd = valley.Path.PointAlong(stockEnds).Z;
        var endsInBar = stock.HeightAt(sweepEnd - Tolerance.Nudge) > floor.MaxR + Allowance;
        var last = endsInBar ? sweepEnd : sweepEnd + blade.Width - (2 * blade.NoseRadius);
        return Math.Clamp(last, floor.MinZ, floor.MaxZ);
    }

    // The plunge has made a slot's walls, and a sharp lip with them, so only a chamfer or a radius above a wall is left.
    private void SweepLip(Chain side, Skyline path)
    {
        var lip = new Chain(side.Reverse().SkipWhile(Valley.IsUpright).Reverse());
        if (!lip.All(piece => RollsRoundLip(piece) || piece.Bounds.Height <= Tolerance.Resolution))
            Sweep(lip, path, lift: 0);
    }

    private bool RollsRoundLip(Segment piece) =>
        piece.IsArc && piece.Radius <= blade.NoseRadius + Tolerance.Resolution && piece.Centre.R <= piece.PointAt(0.5).R;

    // Less where the floor is hardly wider than the blade.
    private double AllowanceOnWalls(Valley valley) => Math.Min(Allowance, (valley.FloorRight.Z - valley.FloorLeft.Z) / 2);

    // From the first stock along the valley's path to the last.
    private (double From, double To)? InStock(Valley valley) =>
        besideFloor.Stretches(valley.Path, Carving.FinishSkim, bridge: Skyline.Far) is [var only] ? only : null;

    private double Above(double z) => travel.Above(z, z);

    private void PlungeFloor(double left, double right, double height)
    {
        var steps = (int)Math.Ceiling(((right - left) / Step) - StepRounding);
        var step = steps == 0 ? 0 : (right - left) / steps;

        // A face blade's curved support must have its first cut at the largest diameter, which is on the left.
        var (first, onward) = blade.Side == Side.Face ? (left, step) : (right, -step);
        if (steps > 0 && PlungesRow(left, right, height, step))
        {
            Passes += steps + 1;
            return;
        }

        for (var i = 0; i <= steps; i++)
            Plunge(new(first + (i * onward), height), chipWidth: i == 0 ? blade.Width : step);
    }

    // One cycle starts all its plunges from one height, so it is called only where the stock is about level.
    private bool PlungesRow(double left, double right, double height, double step)
    {
        var start = new Point(right, travel.Above(left, right));
        var isLevel = start.R <= Math.Min(Above(left), Above(right)) + peck && stock.Lowest(left, right) > height + Carving.RoughSkim;
        if (!isLevel || travel.Cycles.Row(start, new(left, height), step, peck) is not { } cycle)
            return false;
        travel.GoTo(start);
        travel.Peck(cycle, stock.Highest(left, right), blade.Width);
        return true;
    }

    private void PlungeStairs(double footZ, double topZ, Skyline path)
    {
        for (var i = 1; i * Step < Math.Abs(topZ - footZ); i++)
        {
            var z = footZ + (Math.Sign(topZ - footZ) * i * Step);
            var height = path.Highest(z - Allowance, z + Allowance) + FloorAllowance;
            if (besideFloor.HeightAt(z) > height + Carving.RoughSkim)
                Plunge(new(z, height), chipWidth: Step);
        }
    }

    private void TakeOffStairs(Chain side, Point allowance, Skyline path)
    {
        var slopes = side.Where(piece => Math.Abs(piece.End.Z - piece.Start.Z) > Tolerance.Sliver);
        if (slopes.Sum(piece => piece.Start.R - piece.End.R) <= Practice.Usual.TallestGrooveSlopeWithStairs)
            return;

        // A surface that the finisher has been over has none.
        var offSide = side.Shifted(allowance);
        if (offSide.Any(piece => besideFloor.Covers(piece.Shifted(new(0, Carving.RoughSkim))).Count > 0))
            Sweep(offSide, path, lift: 0);
    }

    private void Plunge(Point bottom, double chipWidth, bool finishesFloor = false)
    {
        var top = stock.HeightAt(bottom.Z);
        if (top <= bottom.R + (finishesFloor ? Carving.FinishSkim : Carving.RoughSkim))
            return;
        var above = bottom with { R = Above(bottom.Z) };
        travel.GoTo(above);
        if (travel.Cycles.Plunge(above, Math.Min(top, above.R), bottom.R, peck, dwells: finishesFloor) is { } cycle)
        {
            travel.Peck(cycle, top, chipWidth);
            Passes++;
            return;
        }

        travel.Feed(bottom with { R = Math.Min(top, above.R) });
        travel.Peck(bottom.R, peck, chipWidth);
        if (finishesFloor)
            travel.Dwell(Practice.Usual.TurnsAtGrooveFloor);
        travel.Rapid(above);
        Passes++;
    }

    /// <param name="lift">How far it feeds away from the left wall, at 45°, before it rises.</param>
    private void Sweep(Chain side, Skyline path, double lift)
    {
        if (side.Length <= Tolerance.Sliver)
            return;
        side = WithSharpLip(side, path).Tidied();
        ComeDownTo(side.Start);
        foreach (var segment in side)
            travel.Feed(segment, Allowance);
        if (lift > Tolerance.Sliver)
            travel.Feed(travel.At + new Point(lift, lift));
        travel.Rapid(travel.At with { R = Above(travel.At.Z) });
        Passes++;
    }

    // Beside a shoulder it comes down a little off the wall, and closes in just above the stock.
    private void ComeDownTo(Point start)
    {
        double[] offsets = [0, Allowance, -Allowance];
        var aside = offsets.MinBy(offset => Above(start.Z + offset) + (offset == 0 ? 0 : WorthGoingAside));
        var above = new Point(start.Z + aside, Math.Max(start.R, Above(start.Z + aside)));
        travel.GoTo(above);
        if (aside != 0)
            travel.Feed(start with { R = Math.Max(start.R, above.R - Allowance) });
        travel.Feed(start with { R = Math.Max(start.R, Math.Min(travel.At.R, besideFloor.HeightAt(start.Z))) });
        travel.Feed(start, Allowance);
    }

    // Rolling round a sharp lip would only rub it: the wall or chamfer is carried on into the air.
    private Chain WithSharpLip(Chain side, Skyline path)
    {
        if (side is not [var roll, { IsArc: false } wall, ..])
            return side;
        if (!RollsRoundLip(roll) || wall.End.R >= wall.Start.R)
            return side;
        var lead = Segment.Line(wall.Start - (wall.DirectionAt(0) * LeadLength), wall.Start);
        return IsFree(lead, path) ? new([lead, .. side.Skip(1)]) : side;
    }

    private bool IsFree(Segment lead, Skyline path) =>
        lead.Start.R <= Above(lead.Start.Z)
        && path.DistanceTo(lead.Start) > Tolerance.Slit
        && !path.Covers(lead).Exists(covered => (covered.To - covered.From) * LeadLength > Tolerance.Resolution);
}
