using CncRoughing.Cutting;
using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>
/// Roughs one side long-hand: straight passes, a contour that leaves the allowance, and the recesses that the same tool reaches.
/// Deep passes are few but must be fed slowly, and leave high stairs for the contour. So the run is carved at one depth after
/// another, from the deepest down, and the one with the least effort is kept.
/// </summary>
internal sealed class RoughTurning
{
    // Each depth tried is at most these shares of the cap before it, and of the deepest pass that the cap gave.
    private const double ShareOfLastCap = 0.94;
    private const double ShareOfLastPass = 0.995;

    // Grading pays only where the passes at the top have about their full feed.
    private const double MostGradedPerKnee = 1.15;

    // Passes that lie this near together, in mm, are tried only once.
    private const double SamePass = 1e-4;

    private readonly PlanContext _context;
    private readonly RoughProfile? _passes;
    private readonly ContourProfile? _contour;
    private readonly RoughRecesses? _recesses;
    private readonly TurningTool _tool;
    private readonly ToolEnvelope _envelope;
    private readonly Carving _start;
    private readonly Skyline _hull;
    private readonly Skyline _underPasses;
    private readonly PassLayouts _layouts;
    private readonly OperationChoice _choice;
    private readonly Bound _axial;
    private readonly Bound _radial;
    private readonly double _knee;
    private readonly HoldSurvey _survey;
    private readonly Dictionary<string, Trial?> _tried = [];

    /// <param name="run">Steps that one tool does in a row.</param>
    public RoughTurning(PlanContext context, Workpiece work, IReadOnlyList<TurningStep> run)
    {
        _context = context;
        _passes = run.OfType<RoughProfile>().FirstOrDefault();
        _contour = run.OfType<ContourProfile>().FirstOrDefault();
        _recesses = run.OfType<RoughRecesses>().FirstOrDefault();
        _tool = run[0].Role.Tool;
        _envelope = run[0].Role.EnvelopeIn(context, work.Stock);
        _start = new(context, work, _envelope);
        _hull = _envelope.RoughedHull(context.Job);
        _underPasses = _passes?.Facing is null ? _hull : EndFacing.WithStub(_hull, _start);
        _choice = _passes is null ? context.ChoiceOfKind(OperationKind.Rough, _tool) : context.ChoiceFor(_passes);
        _axial = context.Deepest(OperationKind.Rough, _tool, _tool.EnteringAngle, work.Stock, _choice);
        var radial = Wedge.CanFace(_tool)
            ? context.Deepest(OperationKind.Rough, _tool, Wedge.RadialEnteringAngle(_tool), work.Stock, _choice, strict: false)
            : _axial;
        _radial = radial.Under(_envelope.DeepestRadial, Limit.Insert);
        _knee = context.DeepestAtFullFeed(_tool, work.Stock, _choice);
        _layouts = new(_start, _underPasses, _passes, _choice, _axial.Value, _radial.Value);
        _survey = context.SurveyForTrials();
    }

    private Side Side => _envelope.Outline.Side;

    private Stock Stock => _start.Start.Stock;

    // Contour passes alone can pay only on a forging or a casting, whose skin two of them would take.
    private bool MayNeedOnlyContour =>
        Workholding.IsBlank(_context.Job, _context.Mounting.Part)
        && _start.Obstacle.Thickness(_hull, _envelope.Wall, _envelope.Front(_hull)) <= 2 * _axial.Value;

    /// <param name="direction">Axial, radial or mixed. A tool that cannot face roughs axially whatever is asked.</param>
    public Stage Plan(Roughing direction)
    {
        if (_passes is null)
            return CarvedOrRefused([]);

        direction = Wedge.CanFace(_tool) ? direction : Roughing.Axial;
        var best = MayNeedOnlyContour ? Try([]) : null;
        var cap = direction switch
        {
            Roughing.Axial => _axial.Value,
            Roughing.Radial => _radial.Value,
            _ => Math.Max(_axial.Value, _radial.Value),
        };
        while (true)
        {
            var layouts = _layouts.Even(direction, cap);
            var graded = cap <= MostGradedPerKnee * _knee ? _layouts.Graded(layouts, cap) : [];
            var trial = layouts.Concat(graded).Select(Try).MinBy(tried => tried?.Effort ?? double.PositiveInfinity);
            var gains = best is null || trial?.Effort < best.Effort;
            best = gains ? trial : best;
            if (NextCap(cap, layouts, gains) is not { } next)
                break;
            cap = next;
        }

        // With nothing feasible, carving once more names the limit that is broken.
        return best is null ? CarvedOrRefused(_layouts.Even(direction, cap)[0]) : best.Stage ??= WithFacing(best);
    }

    // The facing is much the same after any passes, so only that of the best is given a speed and a feed.
    private Stage WithFacing(Trial best)
    {
        var leaves = best.Carving.Workpiece;
        if (best.Facing is null)
            return new(best.Operations, leaves);

        var afterPasses = _context with { StockBefore = Stock.CutTo(_underPasses.Offset(-_tool.NoseRadius), Side) };
        var faced = afterPasses.WithCuttingData([best.Facing], leaves).Operations;
        var zones = best.Operations.Count(planned => planned.Draft.Direction is not null);
        return new([.. best.Operations[..zones], .. faced, .. best.Operations[zones..]], leaves);
    }

    // The depths are tried down to the knee, and then while they gain. Null ends the search.
    private double? NextCap(double cap, List<StraightPass>[] layouts, bool gains)
    {
        var deepest = layouts.Max(passes => passes.Select(pass => pass.Depth).DefaultIfEmpty().Max());
        if (_choice.Depth is not null || (!gains && deepest <= _knee))
            return null;

        var next = Math.Min(ShareOfLastPass * deepest, ShareOfLastCap * cap);
        next = deepest > _knee ? Math.Max(next, _knee) : next;
        var shallowest = Math.Min(_tool.Depths.Min, _axial.Value / 2);
        return next < cap && next >= shallowest ? next : null;
    }

    private Stage CarvedOrRefused(List<StraightPass> passes)
    {
        var carving = _start.Fork();
        return _context.WithCuttingData(Carve(carving, passes), carving.Workpiece);
    }

    private Trial? Try(List<StraightPass> passes)
    {
        var key = string.Join(' ', passes.Select(pass => $"{pass.Radial}{(long)Math.Round(pass.At / SamePass)}"));
        if (_tried.TryGetValue(key, out var known))
            return known;

        var carving = _start.Fork();
        var drafts = Carve(carving, passes);
        var facing = drafts.Find(draft => draft?.Cut.Kind == OperationKind.Face);
        var operations = _context.TryCuttingData(
            drafts.Where(draft => !ReferenceEquals(draft, facing)),
            _survey,
            areInARow: facing is null
        );
        return _tried[key] = operations is null ? null : new(operations, facing, carving, _context.Effort(operations));
    }

    private List<Draft?> Carve(Carving carving, List<StraightPass> passes) =>
        [.. Zones(carving, passes), Facing(carving), Contour(carving, passes), Recesses(carving)];

    // Each run of passes in one direction is an operation.
    private List<Draft> Zones(Carving carving, List<StraightPass> passes)
    {
        var zones = new List<Draft>();
        var top = Math.Min(_envelope.Ceiling, _start.Obstacle.Highest() + Carving.IntoAir);
        var front = _start.Front + Carving.IntoAir;
        foreach (var (i, pass) in passes.Index())
        {
            carving.Cut(_layouts.Zoning.PathOf(pass, top, front), _hull, Carving.RoughSkim, pass.Depth);
            var endsZone = i + 1 == passes.Count || passes[i + 1].Radial != pass.Radial;
            if (endsZone && CloseZone(carving, pass.Radial, OperationIds.Zone(_passes!.Id, zones.Count + 1)) is { } zone)
                zones.Add(zone);
        }

        return zones;
    }

    private Draft? CloseZone(Carving carving, bool radial, string id)
    {
        var angle = radial ? Wedge.RadialEnteringAngle(_tool) : _tool.EnteringAngle;
        if (carving.Close(OperationKind.Rough, TurningTitles.Passes(Side, radial), angle, _context.Edited(_choice, id)) is not { } draft)
            return null;

        // The limit binds if one pass fewer would break it.
        var bound = radial ? _radial : _axial;
        var binds = draft.Passes * draft.Cut.Depth > Math.Max(1, draft.Passes - 1) * bound.Value;
        return draft.Named(id) with { Direction = radial ? Roughing.Radial : Roughing.Axial, DepthLimitedBy = binds ? bound.Limit : null };
    }

    private Draft? Facing(Carving carving) => _passes?.Facing is { } step ? EndFacing.Face(carving, step) : null;

    private Draft? Contour(Carving carving, List<StraightPass> passes)
    {
        if (_contour is null)
            return null;

        var choice = _context.ChoiceFor(_contour);
        var allowed = _context.Deepest(OperationKind.Contour, _tool, _tool.EnteringAngle, Stock, choice).Value;
        // What is thicker than the stairs is better taken in two layers than at a low feed all the way.
        var deepest = Math.Min(allowed, passes.Select(pass => pass.Depth).Append(_knee).Max());
        carving.Follow(more => more == 0 ? _hull : _envelope.RoughedHull(_context.Job, more), deepest, Carving.RoughSkim);
        return carving.Close(OperationKind.Contour, TurningTitles.Contour(Side), _tool.EnteringAngle, choice)?.Named(_contour.Id);
    }

    private Draft? Recesses(Carving carving)
    {
        if (_recesses is null)
            return null;

        var choice = _context.ChoiceFor(_recesses);
        var deepest = choice == _choice ? _axial : _context.Deepest(OperationKind.Rough, _tool, _tool.EnteringAngle, Stock, choice);
        carving.ClearPockets(_envelope.RoughedPath(_context.Job), deepest.Value);
        return carving.Close(OperationKind.Rough, TurningTitles.Recesses(Side), _tool.EnteringAngle, choice)?.Named(_recesses.Id);
    }

    private sealed record Trial(List<PlannedOperation> Operations, Draft? Facing, Carving Carving, double Effort)
    {
        /// <summary>All of it with its cutting data, once the trial has won in some direction.</summary>
        public Stage? Stage { get; set; }
    }
}
