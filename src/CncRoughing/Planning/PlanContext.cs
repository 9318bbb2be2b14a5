using CncRoughing.Cutting;
using CncRoughing.Diagnostics;
using CncRoughing.Geometry;
using CncRoughing.Shop;
using CncRoughing.Toolpaths;

namespace CncRoughing.Planning;

/// <summary>What every operation of one setup is planned against. Planning never changes it: each result carries its own diagnostics.</summary>
/// <param name="TimeWeight">From 0, least cost, to 1, least time.</param>
internal sealed record PlanContext(Job Job, SetupTask Task, double TimeWeight, PlanningOptions Options)
{
    private const double ShallowestPass = 0.05;

    private readonly Stock _shape = Stock.Of(Task.Mounting.Part.Section);

    // These two cannot be replaced by "with", which would leave the members that are made from them as they were.
    public Job Job { get; } = Job;

    public SetupTask Task { get; private init; } = Task;

    public Toolbox Tools { get; } = new(Job, Task.Number);

    public Optimiser Optimiser { get; } = new(Job);

    public OperationIds Ids { get; } = new(Task.Number);

    public Mounting Mounting => Task.Mounting;

    /// <summary>What holds the work during the operation that is being planned.</summary>
    public Fixture Fixture { get; init; } = Task.Mounting.Fixture;

    /// <summary>The stock before the step that is being planned; null if only what the step leaves is known.</summary>
    public Stock? StockBefore { get; init; }

    /// <summary>What <see cref="Lightening"/> holds the step's passes to; null if the step will not be planned again.</summary>
    public Bound? DepthCap { get; init; }

    /// <summary>The step is the last of its setup.</summary>
    public bool EndsProgram { get; init; }

    /// <summary>The last operation of the steps before this one.</summary>
    public PlannedOperation? OperationBefore { get; init; }

    public bool IsLightened => DepthCap is { } cap && double.IsFinite(cap.Value);

    /// <summary>The turret may run out of stations, so no tool is called only to save time.</summary>
    public bool SparesStations { get; init; }

    public bool RoughsWithCycles => Job.CannedCycles && Options.Control.HasRoughingCycles;

    public bool CompensatesNose => Job.NoseCompensation && Options.Control.HasNoseCompensation;

    /// <summary>The work at cycle start.</summary>
    public Workpiece Start => new(Mounting.Stock);

    /// <summary>The context for making a part in one setup, at least cost.</summary>
    public static PlanContext For(Job job, Part part, PlanningOptions? options = null) =>
        new(job, Holding.InOneSetup(job, TargetPart.Of(job, part)), TimeWeight: 0, options ?? new());

    /// <summary>For a pass that does not finish some stretches, and so need not heed what they demand.</summary>
    public PlanContext Without(IReadOnlyList<Stretch> stretches) =>
        stretches.Count == 0 ? this : this with { Task = Task with { Stretches = [.. Task.Stretches.Except(stretches)] } };

    /// <summary>An empty list of moves from where the tool is, or from the index point if it has yet to be called.</summary>
    public MoveList MovesOf(Tool tool, Workpiece work) =>
        new(Job.Machine, work.PositionOf(tool) ?? Mounting.IndexPoint([tool], Job.Machine));

    public bool MayFace(TurningTool tool) => Wedge.CanFace(tool) && Job.ChoiceFor(OperationKind.Face).Enabled && Fixture.Tailstock is null;

    /// <summary>What the user fixed for one operation: its own values over those of its kind.</summary>
    public OperationChoice ChoiceFor(ProcessStep step) =>
        step switch
        {
            FaceEnd face => Edited(ChoiceOfKind(step.Kind, face.Role.Tool), step.Id),
            TurningStep turning => Edited(ChoiceOfKind(step.Kind, turning.Role.Tool), step.Id),
            // The kind's values are meant for the drills that make the hole.
            DrillHole { Hole.Drill.Use: ToolUse.Centring } => Edited(new(), step.Id),
            _ => Edited(Job.ChoiceFor(step.Kind), step.Id),
        };

    /// <summary>A choice with the values that the job gives for an id laid over it.</summary>
    public OperationChoice Edited(OperationChoice choice, string id) =>
        Job.OperationEdits.GetValueOrDefault(id)?.Choice is { } own ? choice.Under(own) : choice;

    /// <summary>
    /// What the user fixed for a kind of turning. The roughing values hold for all of the rougher's work; another tool that
    /// roughs takes only those within its own range.
    /// </summary>
    public OperationChoice ChoiceOfKind(OperationKind kind, TurningTool tool)
    {
        var own = Job.ChoiceFor(kind);
        if (kind is not (OperationKind.Rough or OperationKind.Contour or OperationKind.Face))
            return own;

        var choice = Job.ChoiceFor(OperationKind.Rough).Under(own) with { Enabled = own.Enabled, Tool = own.Tool };
        if (tool == Tools.Rougher)
            return choice;

        var mostFeed = Math.Min(tool.Feeds.Max, ToolLimits.InsertFeed(tool, ToolLimits.SquareEdge));
        var mostDepth = CutLimits.DepthOf(tool, tool.EnteringAngle).Value;
        return choice with { Feed = choice.Feed <= mostFeed ? choice.Feed : null, Depth = choice.Depth <= mostDepth ? choice.Depth : null };
    }

    /// <summary>The deepest pass for an operation: the one that the user fixed, or else the most that tool and spindle allow.</summary>
    /// <param name="strict">A fixed depth that breaks a limit is refused; or else it gives way to the limit.</param>
    public Bound Deepest(
        OperationKind kind,
        TurningTool tool,
        double enteringAngle,
        Stock stock,
        OperationChoice choice,
        bool strict = true
    )
    {
        var radius = tool.Side == Side.Inside ? Math.Min(stock.LargestRadius, Mounting.Part.MaxDiameter / 2) : stock.LargestRadius;
        if (choice.Depth is not { } depth)
        {
            var bound = Optimiser.DepthBound(tool, enteringAngle, radius, choice);
            bound = DepthCap is { } cap ? bound.Under(cap.Value, cap.Limit) : bound;
            return bound with { Value = Math.Max(bound.Value, ShallowestPass) };
        }

        if (strict)
            Optimiser.CheckDepth(kind, tool, enteringAngle, radius, choice);
        return new Bound(depth, Limit.Fixed).Under(ToolLimits.InsertDepth(tool, enteringAngle), Limit.Insert);
    }

    /// <summary>The knee: deeper than this, the spindle cannot drive a roughing tool's full feed.</summary>
    public double DeepestAtFullFeed(TurningTool tool, Stock stock, OperationChoice choice)
    {
        var feed = choice.Feed ?? Math.Min(tool.Feeds.Max, ToolLimits.InsertFeed(tool, tool.EnteringAngle));
        return Deepest(OperationKind.Rough, tool, tool.EnteringAngle, stock, choice with { Feed = feed, Depth = null }).Value;
    }

    /// <summary>How many even passes take off a thickness.</summary>
    public int PassesFor(double thickness, double deepest)
    {
        var passes = Math.Max(1, EvenPasses.Fewest(thickness, deepest));
        CheckPasses(passes);
        return (int)passes;
    }

    /// <summary>Is called for every pass, so it is also where planning stops when it is cancelled.</summary>
    public void CheckPasses(double passes)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        if (passes > EvenPasses.Most)
            throw new InputException(ProcessMessages.TooManyPasses(passes, EvenPasses.Most), Place.In(Job.Source));
    }

    /// <summary>Chooses the cutting data of the drafts that cut anything, or says which limit forbids one.</summary>
    public Stage WithCuttingData(IEnumerable<Draft?> drafts, Workpiece leaves)
    {
        var operations = new List<PlannedOperation>();
        foreach (var held in Held(drafts, new(this, StockBefore ?? leaves.Stock, leaves.Stock)))
        {
            var draft = After(operations, StretchFeeds.Applied(this, held));
            var data = Optimiser.TryChoose(draft.Cut, TimeWeight);
            if (data is null || data.Warnings.Count > 0)
                Lightening.AskIfTooHeavy(this, draft.Cut);
            operations.Add(Planned(draft, data ?? Optimiser.Choose(draft.Cut, TimeWeight)));
        }

        return new(operations, leaves);
    }

    /// <summary>For roughing that is only being tried. That does not work out what it leaves, so the part's own corners slice the work.</summary>
    public HoldSurvey SurveyForTrials() => new(this, StockBefore ?? Mounting.Stock, _shape);

    /// <summary>Chooses the cutting data of roughing drafts; null if one of them breaks a limit.</summary>
    /// <param name="survey">One from <see cref="SurveyForTrials"/> that several trials share. It is left as it is.</param>
    /// <param name="areInARow">Whether no other cut comes between them, so that each finds the spindle as the last left it.</param>
    public List<PlannedOperation>? TryCuttingData(IEnumerable<Draft?> drafts, HoldSurvey? survey = null, bool areInARow = false)
    {
        var operations = new List<PlannedOperation>();
        foreach (var held in Held(drafts, survey?.Fork() ?? SurveyForTrials()))
        {
            var draft = areInARow ? After(operations, held) : held;
            if (Optimiser.TryChoose(draft.Cut, TimeWeight) is not { } data)
                return null;
            operations.Add(Planned(draft, data));
        }

        return operations;
    }

    /// <summary>Seconds by the full motion model, plus the seconds that the worn edges are worth: what planning minimises.</summary>
    public double Effort(IReadOnlyList<PlannedOperation> operations) =>
        OperationClock.Seconds(operations.Select(planned => planned.Operation), Job.Machine)
        + operations.Sum(planned => Optimiser.Costs.WearSeconds(planned.Tool, planned.Data, TimeWeight));

    // Between two cuts of the rougher there is no tool change to hide the spindle's change of speed.
    private Draft After(List<PlannedOperation> inThisStep, Draft draft)
    {
        var last = inThisStep.LastOrDefault() ?? OperationBefore;
        var followsOn = draft.Cut.Kind == OperationKind.Contour || (draft.Direction is not null && inThisStep.Count > 0);
        if (!followsOn || last?.Tool != draft.Cut.Tool)
            return draft;
        return draft with { Cut = draft.Cut with { RpmBefore = last.Data.RpmAtEndOf(last.Draft.Cut) } };
    }

    // The hold sets a depth that was lightened for it, and one at which a pass fewer would be too heavy.
    private PlannedOperation Planned(Draft draft, CuttingData data)
    {
        var cut = draft.Cut;
        if (cut is not { Tool: TurningTool, Fixed.Depth: null, Hold: { } hold })
            return LoadFeeds.Planned(this, draft, data);

        var held = hold.ForceAt(data.MaxRpm);
        var force = new CuttingForce(Job.Material, cut.Tool, cut.EnteringAngle).Newtons(data.Feed, cut.Depth);
        var binds = draft.Direction is not null && draft.Passes > 1 && force * draft.Passes > held.Value * (draft.Passes - 1);
        var lightenedBy = IsLightened && cut.Depth > DepthCap!.Value.Value / 2 ? DepthCap.Value.Limit : null;
        var limitedBy = draft.DepthLimitedBy ?? (binds ? held.Limit : lightenedBy);
        return LoadFeeds.Planned(this, draft with { DepthLimitedBy = limitedBy }, data);
    }

    private IEnumerable<Draft> Held(IEnumerable<Draft?> drafts, HoldSurvey survey) =>
        drafts.OfType<Draft>().Select(draft => survey.Held(draft with { Cut = draft.Cut with { EndsProgram = EndsProgram } }));
}
