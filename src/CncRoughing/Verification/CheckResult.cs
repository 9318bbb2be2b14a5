using CncRoughing.Geometry;
using CncRoughing.Simulation;

namespace CncRoughing.Verification;

/// <summary>What the check of one program found.</summary>
internal sealed class CheckResult(IReadOnlyList<Finding> findings, CheckFigures figures, SimulatedStock stock, FinishedPart part)
{
    /// <summary>The gravest first, then by line.</summary>
    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>How far the deepest cut goes into the part, mm.</summary>
    public double Gouge => figures.Gouge;

    /// <summary>How many rapid moves touch the stock.</summary>
    public int RapidHits => figures.RapidHits;

    /// <summary>The most that any chip needs at the cut, kW.</summary>
    public double PeakPower => figures.PeakPower;

    /// <summary>The largest share of the spindle's power or torque that any chip needs.</summary>
    public double PeakSpindleLoad => figures.PeakSpindleLoad;

    /// <summary>The thickest stock left on the part, mm, not counting the nose's fillet in a sharp inside corner.</summary>
    public double Leftover => figures.Leftover;

    /// <summary>Every place with more than the tolerance left, the thickest first.</summary>
    public IReadOnlyList<LeftoverPlace> LeftoverPlaces => figures.LeftoverPlaces;

    public bool IsSafe => Findings.All(finding => finding.Consequence != Consequence.Unsafe);

    /// <summary>Whether every move was simulated. When not, a safe result speaks only for the rest.</summary>
    public bool IsFullyChecked => !Findings.Any(finding => finding.LeavesMovesUnchecked);

    public bool IsComplete => IsFullyChecked && Findings.All(finding => finding.Consequence != Consequence.Incomplete);

    /// <summary>How many findings leave the exit code as it is, but must be read before the program is run.</summary>
    public int WarningCount => Findings.Count(finding => finding.Consequence == Consequence.Warning);

    /// <summary>Whether a blade has cut the part from its bar.</summary>
    public bool IsPartedOff => part.PartedFrom(stock) is not null;

    /// <summary>All the stock at the end, the parted-off part included; counter-clockwise, and holes clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> StockPolygons => field ??= [.. stock.Held.Whole(), .. part.PartedFrom(stock)?.Whole() ?? []];

    /// <summary>The piece that holds the part, in this setup's coordinates, for the next setup; empty if nothing is left.</summary>
    public Chain RemainingStock => field ??= PieceWithPart();

    /// <summary>With what was found in a later part from the same bar. The stock stays that of the first.</summary>
    public CheckResult And(CheckResult later)
    {
        var worse = later.Leftover > Leftover + Tolerance.Leftover ? later : this;
        var both = new CheckFigures
        {
            Gouge = Math.Max(Gouge, later.Gouge),
            RapidHits = RapidHits + later.RapidHits,
            PeakPower = Math.Max(PeakPower, later.PeakPower),
            PeakSpindleLoad = Math.Max(PeakSpindleLoad, later.PeakSpindleLoad),
            Leftover = worse.Leftover,
            LeftoverPlaces = worse.LeftoverPlaces,
        };
        bool IsNew(Finding found) =>
            !Findings.Any(known => (known.Kind, known.Line, known.Consequence) == (found.Kind, found.Line, found.Consequence));
        var all = Findings.Concat(later.Findings.Where(IsNew));
        return new([.. all.OrderByDescending(finding => finding.Consequence).ThenBy(finding => finding.Line)], both, stock, part);
    }

    /// <summary>For a stretch of a program that was not meant to make a part, and so leaves none unfinished.</summary>
    public CheckResult WithoutPart()
    {
        var ofMoves = Findings.Where(found =>
            found.Kind is not (FindingKind.Leftover or FindingKind.SharpCorner or FindingKind.ThreadUnfinished)
        );
        return new([.. ofMoves], new() { RapidHits = RapidHits }, stock, part);
    }

    private Chain PieceWithPart()
    {
        var aroundPart = ConvexPolygon.Rectangle(part.Bounds);
        var piece = part.StockAround(stock).Whole().MaxBy(ring => Contact.Of(ring, Box.Around(ring), aroundPart).Area);
        return piece is null ? new([]) : Chain.Through([.. piece, piece[0]]);
    }
}
