using CncRoughing.Diagnostics;
using CncRoughing.Geometry;
using CncRoughing.Shop;
using CncRoughing.Toolpaths;

namespace CncRoughing.Planning;

/// <summary>Holds a forging or a casting, drawn or given as a skin, by its tail.</summary>
internal static class Blanks
{
    // The end of the work is moved forward by at least this much at a time, until the tools clear the jaws.
    private const double LeastRetreat = 0.1;

    public static Mounting Mount(Job job, Part part, Split? split)
    {
        var practice = Practice.Usual;
        var tools = new Toolbox(job);
        var stock = AsGiven(job, part);
        var back = -stock.Outside.EndForEnd().FrontAt(Tolerance.Resolution);
        var volume = stock.Outline(back).Volume;
        if (job.Stock.IsEndPrepared)
            stock = stock.CutTo(Skyline.Level(Skyline.Ground, left: 0), Side.Outside);

        var length = stock.Front - back;
        var fixedJaws = FirstHold.FixedJaws(job, part, stock, back);
        var jaws = fixedJaws ?? back + Math.Min(practice.BlankGrip, practice.MostBlankGripShare * length);
        if (job.Stock.StickOut >= length)
            throw Workholding.Refusal(job, "stick_out", HoldingMessages.BlankNotHeld(length));

        var end = EndOfWork(job, part, tools, stock, jaws, split);
        var cutAt = job.PartOff ? -part.Length - (split is null ? 0 : Workholding.BackStock(job)) : back;
        if (job.PartOff && jaws > cutAt - tools.PartingWidth - practice.LeastJawClearance)
            throw Workholding.Refusal(job, "part_off", HoldingMessages.BlankHasNoTail, new Fix("part_off", false));

        var outside = split?.OutlineOf(Side.Outside, end);
        if (outside is not null && fixedJaws is null && !job.PartOff)
        {
            var clearOfTools = outside.EndZ - RunOut.Length(tools.Turning, stock, outside) - practice.JawClearance;
            jaws = Deeper(stock, jaws, Math.Min(back + job.Machine.JawLength, clearOfTools));
        }

        var hold = new FirstHold(job, part, stock, jaws, back);
        var tail = Diagnostic.Note(HoldingMessages.HoldBlank(jaws - back, 2 * hold.Fixture.Jaws.GripRadius));
        return new()
        {
            Part = part,
            Stock = stock,
            StockName = hold.Named(HoldingMessages.LabelStockBlank(2 * stock.LargestRadius)),
            StockVolume = volume,
            Fixture = hold.Fixture,
            BackZ = cutAt,
            EndZ = outside?.EndZ ?? end,
            Outlines = hold.Outlines(outside, split),
            CheckedToZ = split?.Front ?? -part.Length,
            Notes = [job.Stock.FirstHold.Kind is null ? tail : hold.Instruction],
        };
    }

    /// <summary>Whether there is anything to cut behind the last place that the jaws let the tools reach.</summary>
    public static bool HasStockOutOfReach(Job job, Mounting held)
    {
        var shape = Stock.Of(held.Part.Section);
        var end = -held.Part.Length;
        bool StandsOff(Side side) =>
            held.Stock.From(side).Thickness(shape.From(side), end + Tolerance.Resolution, held.EndZ) > Tolerance.Leftover;
        var hasBackStock = !job.PartOff && held.BackZ < end - Tolerance.Leftover;
        return hasBackStock || (held.EndZ > end + Tolerance.Sliver && (StandsOff(Side.Outside) || StandsOff(Side.Inside)));
    }

    private static Stock AsGiven(Job job, Part part)
    {
        if (job.Stock.Bore > 0)
            throw Workholding.Refusal(job, "bore", HoldingMessages.StockGivenTwiceTube);
        if (job.Stock.Diameter is not null)
            throw Workholding.Refusal(job, "stock", HoldingMessages.StockGivenTwice);

        var stock = part.Blank is { } drawn ? Stock.Of(drawn) : Skinned(Stock.Of(part.Section), job.Stock.Skin ?? 0);
        foreach (var point in part.Section.Flatten(Tolerance.Chord))
        {
            var fromAxis = Side.Inside.Frame().ToView(point);
            if (stock.Outside.DistanceTo(point) > Tolerance.SamePlace || stock.Inside.DistanceTo(fromAxis) > Tolerance.SamePlace)
                throw new InputException(HoldingMessages.BlankTooSmall(point), Place.In(job.Source) with { Point = point });
        }

        return stock;
    }

    /// <summary>The Z back to which the outside can be cut with every tool clear of the jaws.</summary>
    public static double EndOfWork(Job job, Part part, Toolbox tools, Stock stock, double jaws, Split? split)
    {
        var surface = Skyline.Of(part.Section);
        var clear = jaws + Practice.Usual.LeastJawClearance;
        double Lacking(double endZ)
        {
            var outline = split?.OutlineOf(Side.Outside, endZ) ?? new Outline(part, endZ, Side.Outside);
            return clear - (outline.EndZ - RunOut.Length(tools.Turning, stock, outline));
        }

        var runOut = RunOut.Length(tools.Turning, stock, part, Math.Clamp(jaws, -part.Length, -Tolerance.Nudge));
        var end = Math.Max(-part.Length, clear + runOut);
        end = end > -part.Length ? Shoulders.ShortOf(surface, end, job.LargestAllowance) : end;
        // A tool under 90° runs out further where the part is lower, so the room is checked again where the work does end.
        while (end < 0 && Lacking(end) is > Tolerance.Resolution and var lacking)
            end = Shoulders.ShortOf(surface, Math.Min(0, end + Math.Max(lacking, LeastRetreat)), job.LargestAllowance);
        if (end < 0)
            return end;

        // A holder under 90° needs much room behind its cut, and a blank has no more length to give it.
        var room = RunOut.Length(tools.Turning, stock, part, -Tolerance.Nudge);
        if (tools.Turning.Where(tool => !Wedge.CanFace(tool)).MinBy(tool => tool.EnteringAngle) is not { } leaning)
            throw Workholding.Refusal(job, "stick_out", HoldingMessages.BlankInJaws);
        var message = HoldingMessages.BlankInJawsRunOut(
            stock.Front - jaws,
            room,
            leaning.Name,
            leaning.EnteringAngle,
            BarSizes.Over(part.MaxDiameter)
        );
        throw Workholding.Refusal(job, "tools", message);
    }

    // The jaws take in as much more as they can without riding up on a larger diameter.
    private static double Deeper(Stock stock, double jaws, double limit)
    {
        var rises = -stock.Outside.EndForEnd().FrontAt(stock.Outside.Highest(right: jaws) + Tolerance.Resolution);
        return Math.Max(jaws, stock.Front - WholeMillimetres.Up(stock.Front - Math.Min(limit, rises)));
    }

    // A skin closes a hole that is narrower than itself.
    private static Stock Skinned(Stock shape, double skin)
    {
        var floor = Skyline.Level(Skyline.Ground);
        var outside = shape.Outside.Offset(skin).Higher(floor);
        var inside = shape.Inside.Offset(skin).Lower(Skyline.Level(0));
        var front = outside.FrontAt(0);
        var back = -outside.EndForEnd().FrontAt(0);
        return new(outside.Between(back, front).Higher(floor), inside.Between(back, front).Higher(floor));
    }
}
