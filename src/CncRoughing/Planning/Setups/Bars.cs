using CncRoughing.Diagnostics;
using CncRoughing.Geometry;
using CncRoughing.Shop;
using CncRoughing.Toolpaths;

namespace CncRoughing.Planning;

/// <summary>Holds a bar or a tube: its size, and how far it stands out of the jaws.</summary>
internal static class Bars
{
    // Enough bar for nothing to notice its end.
    private const double BarBehindJaws = 500;

    public static Mounting Mount(Job job, TargetPart target, Split? split)
    {
        var practice = Practice.Usual;
        var part = target.Part;
        var asked = job.Stock;
        var tools = new Toolbox(job);
        var diameter = DiameterFor(job, part);
        var face = asked.IsEndPrepared ? 0 : asked.Face;
        var stock = StockFor(job, part, face);
        var outside = split?.OutlineOf(Side.Outside) ?? new(part, -part.Length, Side.Outside);
        var end = outside.EndZ;
        var back = -part.Length - (split is null ? 0 : Workholding.BackStock(job));
        var kerf = job.PartOff ? tools.PartingWidth : practice.SawKerf;

        // How far behind the end of the work some tool goes.
        var threadEnd = split is null ? ThreadSite.RunOutOf(target.Threads, Side.Outside) : Skyline.Far;
        var turningRunOut = RunOut.Length(tools.Turning, stock, outside) + Math.Max(0, end - threadEnd);
        var runOut = Math.Max(turningRunOut, job.PartOff ? end - back + kerf : 0) + BarFeeding.RoomBehindFirstPart(job, face - back + kerf);
        var jaws = face - (asked.StickOut ?? WholeMillimetres.Up(face - end + runOut + practice.JawClearance));

        // A tail at bar size needs no cutting, so the jaws may hold it.
        if (split is null && !job.PartOff && part.Section.Bounds.MinR <= (asked.Bore / 2) + Tolerance.Resolution)
        {
            var reached = Math.Max(end, jaws + runOut + practice.LeastJawClearance);
            var needed = Math.Min(LengthAtSize(part, diameter / 2) - part.Length, Math.Max(end, threadEnd));
            end = Math.Min(reached, needed);
        }

        if (jaws > end - runOut - practice.LeastJawClearance + Tolerance.Slit)
        {
            var least = WholeMillimetres.Up(face - end + runOut + practice.LeastJawClearance);
            var bar = asked.AcrossFlats is { } flats
                ? FormattableString.Invariant($"hex{flats:0.###}")
                : FormattableString.Invariant($"{diameter:0.###}");
            var longer = FormattableString.Invariant($"{bar}x{least}");
            throw Workholding.Refusal(job, "stick_out", HoldingMessages.StockTooShort(face - jaws, longer), new Fix("stock", longer));
        }

        // With enough of it in the jaws, the first of two setups can start from a billet.
        var isSawn = split is not null && !job.PartOff;
        var isBillet = isSawn && jaws - back >= Math.Max(practice.LeastBilletGrip, (face - jaws) / practice.MostOverhangPerGrip);
        var sawing = isBillet ? HoldingMessages.SawStockBillet(face - back) : HoldingMessages.SawStockAfterwards(-back);
        var hold = new FirstHold(job, part, stock, jaws, isBillet ? back : null);
        var size = SizeOf(job, part);
        Diagnostic?[] notes =
        [
            isSawn ? Diagnostic.Note(sawing) : null,
            split is null && !job.PartOff ? Diagnostic.Note(HoldingMessages.BackFaceLeft(part.Length)) : null,
            asked.FirstHold == new HoldRequest() ? null : hold.Instruction,
            isBillet ? null : ChuckCapacity.BarOverBore(job.Machine, diameter, face - jaws),
        ];
        return new()
        {
            Part = part,
            Stock = stock,
            StockName = hold.Named(isBillet ? HoldingMessages.LabelStockSawn(size, face - back) : size),
            StockVolume = SectionArea(job, part) * (asked.Face - back + kerf),
            Fixture = hold.Fixture,
            BackZ = back,
            EndZ = end,
            Outlines = split is null ? [] : [outside, split.OutlineOf(Side.Inside)],
            CheckedToZ = split?.Front ?? end,
            Notes = [.. notes.OfType<Diagnostic>(), .. Notes(job, part)],
            Warnings = Warnings(job, part),
        };
    }

    public static double DiameterFor(Job job, Part part) => job.Stock.Diameter ?? BarSizes.Over(part.MaxDiameter);

    /// <summary>A bar with its end at a Z. Hex bar is the cylinder that its corners sweep.</summary>
    public static Stock StockFor(Job job, Part part, double face)
    {
        var diameter = DiameterFor(job, part);
        RefuseIfItCannotHoldThePart(job, part, diameter);
        var back = -part.Length - (job.Stock.StickOut ?? job.Stock.Billet ?? 0) - BarBehindJaws;
        return Stock.Of(Chain.Rectangle(new(back, job.Stock.Bore / 2, face, diameter / 2)));
    }

    public static double SectionArea(Job job, Part part)
    {
        var diameter = DiameterFor(job, part);
        var solid = job.Stock.AcrossFlats is { } flats ? Math.Sqrt(3) / 2 * flats * flats : Math.PI / 4 * diameter * diameter;
        return solid - (Math.PI / 4 * job.Stock.Bore * job.Stock.Bore);
    }

    public static Message SizeOf(Job job, Part part) =>
        (job.Stock.AcrossFlats, job.Stock.Bore) switch
        {
            ({ } flats, > 0 and var bore) => HoldingMessages.LabelStockHexBored(flats, bore),
            ({ } flats, _) => HoldingMessages.LabelStockHex(flats),
            (_, > 0 and var bore) => HoldingMessages.LabelStockTube(DiameterFor(job, part), bore),
            _ => HoldingMessages.LabelStockBar(DiameterFor(job, part)),
        };

    public static Diagnostic[] Notes(Job job, Part part) =>
        job.Stock.AcrossFlats is { } flats && part.MaxDiameter > flats + Tolerance.Leftover
            ? [Diagnostic.Note(HoldingMessages.FlatsRemain(flats, part.MaxDiameter))]
            : [];

    public static Diagnostic[] Warnings(Job job, Part part) =>
        job.Stock.Diameter is null
            ? [Diagnostic.Warning(HoldingMessages.StockAssumed(DiameterFor(job, part)), new() { Key = "stock" })]
            : [];

    private static void RefuseIfItCannotHoldThePart(Job job, Part part, double diameter)
    {
        if (job.Stock.AcrossFlats is { } flats && diameter < part.MaxDiameter - Tolerance.Resolution)
        {
            var next = BarSizes.HexOver(part.MaxDiameter);
            var message = HoldingMessages.StockTooSmallHex(flats, diameter, part.MaxDiameter, next);
            throw Workholding.Refusal(job, "stock", message, new Fix("stock", FormattableString.Invariant($"hex{next}")));
        }

        if (diameter < part.MaxDiameter - Tolerance.Resolution)
        {
            var next = BarSizes.Over(part.MaxDiameter);
            throw Workholding.Refusal(
                job,
                "stock",
                HoldingMessages.StockTooSmall(diameter, part.MaxDiameter, next),
                new Fix("stock", next)
            );
        }

        var tube = job.Stock.Bore;
        var bore = 2 * part.Section.Bounds.MinR;
        if (tube > bore + Tolerance.Resolution)
        {
            var message =
                bore > Tolerance.Sliver ? HoldingMessages.TubeBoreTooLarge(tube, bore) : HoldingMessages.TubeBoreTooLargeSolidPart(tube);
            throw Workholding.Refusal(job, "bore", message, new Fix("bore", 0));
        }
    }

    // How much of the part's far end is as large as the bar.
    private static double LengthAtSize(Part part, double radius)
    {
        var under = Skyline.Over(part.Section).UpsideDown().EndForEnd().FrontAt(Tolerance.Resolution - radius);
        return part.Length - Math.Max(0, under);
    }
}
