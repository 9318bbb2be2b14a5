using CncRoughing.Shop;

namespace CncRoughing.Cutting;

/// <summary>
/// The limits on a cut that do not depend on its speed, with the user's fixed values laid over them.
/// <see cref="LimitBreaches"/> tells which of them a cut passes.
/// </summary>
internal sealed class CutLimits
{
    /// <summary>Feeds are programmed to this, mm/rev.</summary>
    public const double FeedStep = 1 / FeedStepsPerMillimetre;

    /// <summary>A speed, feed or depth this near to its limit is on it.</summary>
    public const double Slack = 1e-6;

    private const double FeedStepsPerMillimetre = 1000;

    /// <summary>Keeps a feed that uses exactly all of the machine from being rounded down a step.</summary>
    private const double FullUse = 1 + 1e-9;

    private readonly double _forceAtMostFeed;

    public CutLimits(Cut cut, Machine machine, Material material)
    {
        Cut = cut;
        Machine = machine;
        Material = material.In(cut.Kind, cut.Tool);
        Force = new(material, cut.Tool, cut.EnteringAngle);
        Speeds = SpeedsOf(cut, material);
        MostFeed = cut.Fixed.Feed is { } feed ? new(feed, cut.Kind == OperationKind.Thread ? Limit.Lead : Limit.Fixed) : MostFreeFeed();

        // A surface or an insert that needs less than the chip breaker's least feed gets it, with a warning.
        var leastOfTool = Math.Max(FeedStep, RoundFeed(cut.Tool.FeedRange.Min + FeedStep - Slack));
        LeastFeed = cut.Fixed.Feed ?? Math.Min(MostFeed.Value, cut.Hold?.LeastFeed(cut, Force, leastOfTool) ?? leastOfTool);

        var capOfSpindle = Math.Min(machine.TopRpm, cut.MaxRpm ?? double.PositiveInfinity);
        var cap = new Bound(Math.Floor(Math.Min(capOfSpindle, machine.MaxFeedRate / LeastFeed)), Limit.RpmCap);
        if (cut.Hold is { } hold)
        {
            var ofHold = hold.RpmFor(LeastForce);
            cap = cap.Under(ofHold.Value, ofHold.Limit);

            // A tolerance lowers the feed only as far as the tool allows.
            var withinTolerance = Math.Max(LeastFeed, RoundFeed(Force.FeedAtForce(hold.Tolerance.Force, cut.Depth)));
            MostFeed = MostFeed.Under(withinTolerance, Limit.Deflection);
        }

        (Cap, CapLimit) = cap;
        _forceAtMostFeed = Force.Newtons(MostFeed.Value, cut.Depth);
        MostDepth = DepthOf(cut.Tool, cut.EnteringAngle);
        MostForce = double.IsFinite(cut.MostForce) ? cut.MostForce / HeaviestShare() : cut.MostForce;
    }

    public Cut Cut { get; }

    public Machine Machine { get; }

    /// <summary>As this kind of cut finds it.</summary>
    public Material Material { get; }

    public CuttingForce Force { get; }

    /// <summary>The whole speeds to choose from.</summary>
    public Limits Speeds { get; }

    public double LeastFeed { get; }

    /// <summary>The word of <see cref="Limit"/> for the tool's range of feeds.</summary>
    public string FeedRangeName => Cut.Tool is TurningTool ? Limit.ChipBreaker : Limit.FeedRange;

    public Bound MostFeed { get; }

    public Bound MostDepth { get; }

    /// <summary>The force at the cut's own depth, N, at which its heaviest chip has the greatest force that the user allows.</summary>
    public double MostForce { get; }

    /// <summary>The highest rpm.</summary>
    public double Cap { get; }

    /// <summary>The lowest rpm, which only a gear range sets.</summary>
    public double LeastRpm => Machine.Engaged?.MinRpm ?? 0;

    /// <summary>The word of <see cref="Limit"/> for what sets the cap.</summary>
    public string CapLimit { get; }

    /// <summary>The main force at the least feed, which for a thread is its lead.</summary>
    public double LeastForce => Force.Newtons(LeastFeed, Cut.Depth);

    /// <summary>Down, to a feed that can be programmed.</summary>
    public static double RoundFeed(double feed) => Math.Floor(feed * FeedStepsPerMillimetre + Slack) / FeedStepsPerMillimetre;

    public static double RoundFeedUp(double feed) => Math.Ceiling(FeedStepsPerMillimetre * feed) / FeedStepsPerMillimetre;

    /// <summary>The deepest cut that the chip breaker and the insert allow.</summary>
    public static Bound DepthOf(Tool tool, double enteringAngle)
    {
        var ofChipBreaker = tool is TurningTool turning ? turning.Depths.Max : double.PositiveInfinity;
        return new Bound(ofChipBreaker, Limit.ChipBreaker).Under(ToolLimits.InsertDepth(tool, enteringAngle), Limit.Insert);
    }

    /// <summary>The highest feed at a setting of the spindle, not yet rounded; it may be below <see cref="LeastFeed"/>.</summary>
    /// <param name="relief">The share of their planned depth that the pieces in question really take off.</param>
    public Bound FeedAt(SpindleLoad load, double topRpm, double relief = 1)
    {
        var power = SpindlePower.At(Machine, load.Rpm);
        var most = MostFeed
            .Under(Force.FeedAt(power.Value * FullUse, load.Speed, Cut.Depth), power.Limit)
            .Under(Machine.MaxFeedRate * FullUse / topRpm, Limit.FeedRate);
        if (double.IsFinite(MostForce))
            most = most.Under(Force.FeedAtForce(MostForce * FullUse, relief * Cut.Depth), Limit.Force);
        if (Cut.Hold is null || Cut.Kind == OperationKind.Thread)
            return most;
        var held = Cut.Hold.ForceAt(topRpm);

        // Solving for the feed is costly, and most holds bear far more than any feed asks of them.
        var bearsAnyFeed = held.Value * FullUse > (1 + Slack) * relief * _forceAtMostFeed;
        return bearsAnyFeed ? most : most.Under(Force.FeedAtForce(held.Value * FullUse, relief * Cut.Depth), held.Limit);
    }

    /// <summary>A feed rounded down to one that can be programmed. A fixed feed stays as it was typed.</summary>
    public Bound Settable(Bound feed) => feed.Value < MostFeed.Value ? feed with { Value = RoundFeed(feed.Value) } : feed;

    private static Limits SpeedsOf(Cut cut, Material material)
    {
        var tool = cut.Tool;
        var ofWork = material.In(cut.Kind, tool).Speeds;

        // A fit allows so little wear that an edge at finishing speeds might not last one part, so it may slow to the medium speed.
        if (ToolLimits.WearWithin(cut.Surface?.Tolerance, tool) < JobKeys.Wear.Usual)
            ofWork = ofWork with { Min = Math.Min(ofWork.Min, Math.Max(material.Speeds.Min, material.CatalogueSpeed)) };
        var factor = material.SpeedFactorOf(tool);
        var speeds = tool.Data.Speeds ?? new(ofWork.Min * factor, ofWork.Max * factor);
        var most = Math.Max(1, Math.Floor(speeds.Max + Slack));
        return new(Math.Clamp(Math.Ceiling(speeds.Min - Slack), 1, most), most);
    }

    private double HeaviestShare() => Cut.Pieces.Select(piece => Chip.Of(piece, Cut, Material).Share).Append(1).Max();

    private Bound MostFreeFeed()
    {
        var most = new Bound(Cut.Tool.FeedRange.Max, FeedRangeName)
            .Under(Cut.Tool is TurningTool ? Material.MostFeed : double.PositiveInfinity, Limit.FeedRange)
            .Under(ToolLimits.InsertFeed(Cut.Tool, Cut.EnteringAngle), Limit.Insert)
            .Under(ToolLimits.FinishingFeed(Cut.Tool, Cut.Surface, Material), Limit.Roughness);
        most = most.Under(TriedLimits.MostFeed(Cut.Tool, Material.Life), Limit.Tried);
        if (Cut.Hold is { } hold)
            most = most.Under(hold.MostFeed.Value, hold.MostFeed.Limit);
        return most with { Value = RoundFeed(most.Value) };
    }
}
