using CncRoughing.Diagnostics;
using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>
/// Holds a piece that is sawn from bar, tube or plate, and has both its faces machined. One of the job's length is held by its tail,
/// like a blank. Otherwise it is made long enough for the jaws to stay behind all that the first setup cuts.
/// </summary>
internal static class Billets
{
    /// <summary>Whether the part starts from one, because the job says so or because it is short and fat.</summary>
    public static bool IsWanted(Job job, Part part)
    {
        if (IsDemanded(job, part))
            return true;
        var diameter = Bars.DiameterFor(job, part);
        var isFat = diameter >= Practice.Usual.LeastBilletDiameter && part.Length <= diameter;
        return isFat
            && !Workholding.IsBlank(job, part)
            && job is { PartOff: false, AllowsSecondSetup: true, Stock: { StickOut: null, KeepsBar: false } };
    }

    /// <summary>Whether no long bar would do in its place.</summary>
    public static bool IsDemanded(Job job, Part part) =>
        !Workholding.IsBlank(job, part) && (job.Stock.Billet is not null || FirstHold.KindFor(job, part) == HoldKind.InsideJaws);

    /// <summary>The least that leaves the usual stock on both faces.</summary>
    public static double ShortestFor(Job job, Part part) => WholeMillimetres.Up(part.Length + job.Stock.Face + Workholding.BackStock(job));

    /// <summary>The length with which the first setup cuts up to a split, and the jaws hold what lies behind it.</summary>
    public static double LengthFor(Job job, Split split)
    {
        var stock = Bars.StockFor(job, split.Part, job.Stock.Face);
        return stock.Front - LongEnough(job, split.Part, stock, split).Back;
    }

    public static Mounting Mount(Job job, Part part, Split? split)
    {
        var face = FaceStock(job, part);
        var stock = Bars.StockFor(job, part, face);
        var (back, jaws, end) = job.Stock.Billet is { } length
            ? OfLength(job, part, stock, face - length, split)
            : LongEnough(job, part, stock, split);
        var hold = new FirstHold(job, part, stock, jaws, back);
        var outside = split?.OutlineOf(Side.Outside, end);
        return new()
        {
            Part = part,
            Stock = stock,
            StockName = hold.Named(HoldingMessages.LabelStockSawn(Bars.SizeOf(job, part), face - back)),
            StockVolume = Bars.SectionArea(job, part) * (face - back + Practice.Usual.SawKerf),
            Fixture = hold.Fixture,
            BackZ = back,
            EndZ = outside?.EndZ ?? end,
            Outlines = hold.Outlines(outside, split),
            CheckedToZ = split?.Front ?? -part.Length,
            Notes = [Diagnostic.Note(HoldingMessages.SawStockBillet(face - back)), hold.Instruction, .. Bars.Notes(job, part)],
            Warnings = Bars.Warnings(job, part),
        };
    }

    // A billet with little to spare shares it between its faces.
    private static double FaceStock(Job job, Part part)
    {
        var asked = job.Stock.IsEndPrepared ? 0 : job.Stock.Face;
        if (job.Stock.Billet is not { } length)
            return asked;

        var spare = length - part.Length;
        if (spare >= Practice.Usual.LeastBackStock - Tolerance.Resolution)
            return spare - asked >= Practice.Usual.LeastBackStock ? asked : Math.Min(asked, spare / 2);
        var least = ShortestFor(job, part);
        throw Workholding.Refusal(job, "billet", HoldingMessages.BilletTooShort(length, part.Length, least), new Fix("billet", least));
    }

    private static (double Back, double Jaws, double End) OfLength(Job job, Part part, Stock stock, double back, Split? split)
    {
        var practice = Practice.Usual;
        var length = stock.Front - back;
        if (job.Stock.StickOut is { } stickOut && stickOut >= length)
            throw Workholding.Refusal(job, "stick_out", HoldingMessages.BilletNotHeld(length, stickOut));

        var firm = Math.Max(practice.LeastBilletGrip, length / (1 + practice.MostOverhangPerGrip));
        var least = Math.Min(Math.Min(firm, practice.AmpleGrip), practice.MostBlankGripShare * length);
        var fixedJaws = FirstHold.FixedJaws(job, part, stock, back);
        var jaws = fixedJaws ?? stock.Front - Math.Floor(length - least);
        var end = Blanks.EndOfWork(job, part, new(job), stock, jaws, split);
        if (fixedJaws is null && split is not null)
            jaws = Math.Max(jaws, Math.Min(ClearOfTools(job, stock, split.OutlineOf(Side.Outside, end)), Deepest(job, stock, back)));
        return (back, jaws, end);
    }

    private static (double Back, double Jaws, double End) LongEnough(Job job, Part part, Stock stock, Split? split)
    {
        var practice = Practice.Usual;
        var outside = split?.OutlineOf(Side.Outside) ?? new(part, -part.Length, Side.Outside);
        var clear = ClearOfTools(job, stock, outside);
        var firm = Math.Max(practice.LeastBilletGrip, (stock.Front - clear) / practice.MostOverhangPerGrip);
        var isOnJaws = FirstHold.KindFor(job, part) == HoldKind.InsideJaws;
        var grip = isOnJaws ? 0 : job.Stock.FirstHold.Grip ?? Math.Min(firm, practice.AmpleGrip);
        var needed = Math.Min(-part.Length - Workholding.BackStock(job), clear - grip);
        var back = stock.Front - WholeMillimetres.Up(stock.Front - needed);
        return (back, FirstHold.FixedJaws(job, part, stock, back) ?? Math.Min(clear, Deepest(job, stock, back)), outside.EndZ);
    }

    private static double ClearOfTools(Job job, Stock stock, Outline outside)
    {
        var reached = outside.EndZ - RunOut.Length(new Toolbox(job).Turning, stock, outside);
        return stock.Front - WholeMillimetres.Up(stock.Front - reached + Practice.Usual.JawClearance);
    }

    // A piece that does not pass the spindle goes in no further than the chuck's face.
    private static double Deepest(Job job, Stock stock, double back) =>
        ChuckCapacity.PassesSpindle(job.Machine, 2 * stock.LargestRadius) ? stock.Front : back + job.Machine.JawLength;
}
