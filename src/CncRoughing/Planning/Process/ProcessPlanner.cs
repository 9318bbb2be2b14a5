using System.Diagnostics;
using CncRoughing.Diagnostics;
using CncRoughing.Shop;
using CncRoughing.Toolpaths;

namespace CncRoughing.Planning;

/// <summary>
/// Folds one setup's process over its stock, for any direction of roughing: each step takes the work as the one before left it.
/// Steps that one tool does in a row are planned as a run, because the best passes depend on the contour that follows them, and a
/// blade that stays in its groove need not come to it again. What several directions have in common is planned once.
/// </summary>
internal sealed class ProcessPlanner
{
    private readonly PlanContext _context;
    private readonly List<ProcessStep> _process;
    private readonly List<ProcessStep[]> _runs;
    private readonly Waypoint _start;

    public ProcessPlanner(PlanContext context)
    {
        var grooves = GrooveSurvey.Of(context);
        _context = context with { SparesStations = grooves.SparesStations };
        _process = ProcessEdits.Applied(context.Job, Proposal.For(_context, grooves), context.Fixture);
        _runs = Runs(WithTailstockMoves(WithFacingWaiting(_process.FindAll(step => step.IsEnabled)), context.Fixture));
        _start = new(ThreadsSwitchedOff().Warning(PartingSwitchedOff()), lastRun: null);
    }

    public CutSetup Plan(Roughing direction)
    {
        var reached = _start;
        for (var index = 0; index < _runs.Count; index++)
            reached = After(reached, index, direction);
        var done = GearChoice.Settled(_context, reached.Done);
        var unfinished = new UnfinishedSurfaces(_context.Job, _context.Task, done.Operations);
        return new(_context.Task, _process, done with { Warnings = [.. done.Warnings, .. unfinished.Warnings] })
        {
            KeepsSpindleRunning = _context.Options.Control.KeepsSpindleRunning,
        };
    }

    // It comes up once the end is centred, and goes back before parting off, or it would press the part on to the blade.
    private static IEnumerable<ProcessStep> WithTailstockMoves(List<ProcessStep> steps, Fixture fixture) =>
        steps.Select(
            (step, i) =>
                step switch
                {
                    PartOff => step with { NewFixture = fixture.Unsupported },
                    _ when steps.ElementAtOrDefault(i - 1) is DrillCentre => step with { NewFixture = fixture },
                    _ => step,
                }
        );

    private static List<ProcessStep[]> Runs(IEnumerable<ProcessStep> steps)
    {
        var runs = new List<ProcessStep[]>();
        foreach (var step in steps)
        {
            if (runs.Count > 0 && Continues(runs[^1], step))
                runs[^1] = [.. runs[^1], step];
            else
                runs.Add([step]);
        }

        return runs;
    }

    private static bool Continues(ProcessStep[] run, ProcessStep step) =>
        (run, step) switch
        {
            ([RoughProfile rough], ContourProfile contour) => contour.Role == rough.Role,
            ([.., TurningStep before and (RoughProfile or ContourProfile)], RoughRecesses recesses) => recesses.Role == before.Role
                && recesses.Leader == (before.Leader ?? before.Id),
            ([RoughRecesses recesses], FinishProfile finish) => finish.Role == recesses.Role,
            ([PlungeGrooves plunges], FinishGrooves finish) => finish.Cuts == plunges.Cuts,
            _ => false,
        };

    private List<ProcessStep> WithFacingWaiting(List<ProcessStep> steps) =>
        steps is [FaceEnd face, RoughProfile rough, ..] && EndFacing.WaitsFor(_context, face, rough)
            ? [rough with { Facing = face }, .. steps[2..]]
            : steps;

    // No check of the stock would show that a thread is missing.
    private Stage ThreadsSwitchedOff() =>
        _process
            .OfType<CutThread>()
            .Where(step => !step.IsEnabled)
            .Aggregate(new Stage(_context.Start), (stage, step) => stage.LeavingUndone(ThreadCutting.SwitchedOff(step)));

    // The setter's notes, and any second setup, still count on the part's being cut from its bar.
    private Message? PartingSwitchedOff() =>
        _process.OfType<PartOff>().FirstOrDefault(step => !step.IsEnabled) is { } parting
            ? OperationMessages.NotPartedOff(parting.FaceZ, ThreadMessages.LabelSwitchedOff)
            : null;

    private Waypoint After(Waypoint from, int index, Roughing direction)
    {
        _context.Options.Cancellation.ThrowIfCancellationRequested();
        var dependsOnDirection = _runs[index][0] is RoughProfile;
        if (!dependsOnDirection && from.WaysOn is [var only])
            return only;

        var done = from.Done;
        var context = _context with
        {
            Fixture = FixtureIn(index),
            StockBefore = done.Workpiece.Stock,
            OperationBefore = done.Operations is [.., var last] ? last : null,
            EndsProgram = index == _runs.Count - 1,
        };
        var light = Lightening.Until(context, lighter => Plan(lighter, index, from, direction));
        if (from.WaysOn.Find(known => known.IsReachedBy(light)) is { } same)
            return same;

        var stage = TailstockRoom.Kept(context, done.Workpiece, light);
        var where = new Place { Operation = _runs[index][0].Id };
        var placed = stage with
        {
            Operations = [.. stage.Operations.Select(planned => planned with { Leaves = stage.Workpiece, Fixture = context.Fixture })],
            Warnings = [.. stage.Warnings.Select(warning => warning.Within(where))],
        };
        from.WaysOn.Add(new(done.Then(placed), light));
        return from.WaysOn[^1];
    }

    private Stage Plan(PlanContext context, int index, Waypoint from, Roughing direction)
    {
        var done = from.Done;
        var work = done.Workpiece;
        return _runs[index] switch
        {
            [FaceEnd face] => EndFacing.Cut(context, work, face),
            [DrillCentre centre] => CentreDrilling.Cut(context, work, centre),
            [DrillHole hole] => Drilling.Cut(context, work, hole),
            [ReamHole hole] => Reaming.Cut(context, work, hole),
            [RoughProfile or ContourProfile, ..] => Rough(context, from, _runs[index], direction),
            [RoughRecesses recesses] => FinishTurning.RoughRecesses(context, work, recesses),
            [TurnSpans spans] => SpanTurning.Cut(context, work, spans),
            [SemiFinishFits semiFinish] => FitPasses.SemiFinish(context, work, semiFinish),
            [SpringPass spring] => FitPasses.Spring(context, work, spring),
            [.. var before, FinishProfile finish] => FinishTurning.Cut(
                context,
                done,
                before.OfType<RoughRecesses>().FirstOrDefault(),
                finish
            ),
            [GroovingStep, ..] run => Grooving.Cut(context, work, [.. run.Cast<GroovingStep>()], FinishedAfter(index, run[0].Side)),
            [CutThread thread] => ThreadCutting.Cut(context, work, thread),
            [PartOff parting] => PartingOff.Cut(context, work, parting),
            [FeedBar feed] => BarFeeding.Plan(context, done, feed),
            _ => throw new UnreachableException(),
        };
    }

    private Outline? FinishedAfter(int index, Side side) =>
        _runs.Skip(index).Select(run => run[^1]).OfType<FinishProfile>().FirstOrDefault(finish => finish.Side == side)?.Role.Outline;

    private Fixture FixtureIn(int index) =>
        _runs.Take(index + 1).Select(run => run[0].NewFixture).LastOrDefault(fixture => fixture is not null) ?? _context.Fixture.AtStart;

    private static Stage Rough(PlanContext context, Waypoint from, ProcessStep[] run, Roughing direction)
    {
        var work = from.Done.Workpiece;
        var canned =
            run[0] is RoughProfile rough && context.RoughsWithCycles ? CannedRoughing.Try(context, work, rough, direction) : new(work);
        if (canned.Operations.Count > 0 && TailstockRoom.Kept(context, work, canned).Operations.Count == 0)
            canned = new Stage(work).Warning(OperationMessages.LongHandRoughing(TailstockMessages.LabelCycleMeetsCentre));
        if (canned.Operations.Count > 0 && run[^1] is RoughRecesses bridged && bridged.Role.MayHaveBridged(context, work))
            return canned.Then(
                FinishTurning.RoughRecesses(context with { StockBefore = canned.Workpiece.Stock }, canned.Workpiece, bridged)
            );
        if (canned.Operations.Count > 0)
            return canned;

        RoughTurning LongHand() => new(context, work, [.. run.Cast<TurningStep>()]);
        var longHand = context.IsLightened ? LongHand() : from.LongHand ??= LongHand();
        return canned.Then(longHand.Plan(direction));
    }

    /// <summary>The setup as far as the end of some run. Directions share a waypoint for as long as they have cut alike.</summary>
    /// <param name="lastRun">As it was planned; null at cycle start.</param>
    private sealed class Waypoint(Stage done, Stage? lastRun)
    {
        public Stage Done => done;

        /// <summary>Where the next run has led: to one place, unless it is a roughing.</summary>
        public List<Waypoint> WaysOn { get; } = [];

        /// <summary>The next run, if it is a roughing. It remembers the passes that it has tried, which directions have in common.</summary>
        public RoughTurning? LongHand { get; set; }

        public bool IsReachedBy(Stage run) =>
            ReferenceEquals(run.Workpiece, lastRun?.Workpiece)
            && run.Operations.SequenceEqual(lastRun.Operations, ReferenceEqualityComparer.Instance)
            && run.Warnings.SequenceEqual(lastRun.Warnings);
    }
}
