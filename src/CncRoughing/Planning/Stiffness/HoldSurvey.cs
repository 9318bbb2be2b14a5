using CncRoughing.Cutting;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>
/// Finds the <see cref="Hold"/> of each cut of one step, in their order. It takes the passes off a <see cref="SlicedWork"/> one by
/// one, and weighs each against the work as it then is. Every limit is in proportion to the force, so a pass is weighed with one newton.
/// </summary>
internal sealed class HoldSurvey
{
    // Weighing takes as long as the passes times the rings. Beyond this product, several passes are weighed against one state of the work.
    private const int MostPassesTimesRings = 100_000;

    private readonly PlanContext _context;
    private readonly SlicedWork _work;
    private readonly JawGrip _grip;
    private readonly double _rawRadius;
    private Beam _beam;

    public HoldSurvey(PlanContext context, Stock before, Stock after)
    {
        var jaws = context.Fixture.Jaws;
        var machine = context.Job.Machine;
        _context = context;
        _work = new(before, after, jaws.FrontZ);
        _grip = new(new(machine), jaws.GripRadius, jaws.LengthIn(machine), jaws.Kind, jaws.HoldTurnedWork);
        _beam = _work.Beam(Material, IsPropped);

        // Work that has been turned round is raw only while it is plainly larger than the part.
        var isRaw = !jaws.HoldTurnedWork || before.LargestRadius > (context.Mounting.Part.MaxDiameter / 2) + context.Job.Allowance;
        _rawRadius = isRaw ? before.LargestRadius : 0;
    }

    private HoldSurvey(HoldSurvey original)
    {
        _context = original._context;
        _work = original._work.Copy();
        _grip = original._grip;
        _rawRadius = original._rawRadius;
        _beam = original._beam;
    }

    private Material Material => _context.Job.Material;

    private bool IsPropped => _context.Fixture.Tailstock is not null;

    private double JawZ => _context.Fixture.Jaws.FrontZ;

    private double AllowedStress => Material.Strength / Practice.Usual.NeckSafety;

    /// <summary>Another try from the work as it is now.</summary>
    public HoldSurvey Fork() => new(this);

    /// <summary>The same draft with the limits of its hold. Drafts must come in the order in which they are run.</summary>
    public Draft Held(Draft draft)
    {
        var cut = draft.Cut;
        var whirlBefore = _beam.WhirlRpm;
        var hold = new Hold
        {
            Grip = _grip,
            GripForWeight = _grip.Needed(default, _beam),
            GripPerNewton = 0,
            Rpm = new(_grip.Chuck.RimRpm(_rawRadius, cut.Fixed.Speed ?? Material.Speeds.Max), Limit.RimSpeed),
            Bending = ForceAt.None,
            Neck = ForceAt.None,
            Tolerance = ForceAt.None,
            MayTakeCentre = _context.Mounting.MayTakeCentre,
        };
        var passes = CutPiece.Passes(cut.Pieces);
        var batchSize = 1 + (int)((long)passes.Count * _work.Count / MostPassesTimesRings);
        for (var first = 0; first < passes.Count; first += batchSize)
        {
            var lastPass = passes[Math.Min(first + batchSize, passes.Count) - 1];
            var pieces = lastPass.Array.AsSpan(passes[first].Offset..(lastPass.Offset + lastPass.Count));
            var before = _beam;
            var deepestRadius = double.PositiveInfinity;
            foreach (var piece in pieces)
            {
                _work.Remove(piece, cut);
                deepestRadius = Math.Min(deepestRadius, Math.Abs(piece.EndRadius));
            }

            _beam = _work.Beam(Material, IsPropped);

            // Free work is carried by what lies between the tool and the jaws, which a turning tool has yet to cut.
            var cutsWhatCarries = IsPropped || cut.Kind == OperationKind.Groove;
            var places = LoadPlace.On(pieces, cut, _context, before.Length, IsPropped);
            hold = Gripped(hold, cut, places, before);

            // A thread's later passes and its spring pass take what the work has bent away from the first.
            if (cut.Kind != OperationKind.Thread)
                hold = Weighed(hold, cut, places, before, cutsWhatCarries ? _beam : before, deepestRadius);
        }

        var (times, place) = _beam.Bears(default, AllowedStress);
        hold = hold with
        {
            Neck = hold.Neck.Under(times, JawZ + place),
            Rpm = hold.Rpm.Under(Practice.Usual.WhirlShare * Math.Min(whirlBefore, _beam.WhirlRpm), Limit.Whirl),
        };
        foreach (var derating in _context.Options.Deratings.Where(derating => derating.OperationId == cut.OperationId))
            hold = derating.Tighten(hold);
        return draft with { Cut = cut with { Hold = hold } };
    }

    // What the jaws and the centre must carry.
    private Hold Gripped(Hold hold, Cut cut, List<LoadPlace> places, Beam work)
    {
        var gripPerNewton = hold.GripPerNewton;
        var centreHole = hold.CentreHole;
        foreach (var place in places)
        {
            var load = LoadOf(cut.Tool, place);
            gripPerNewton = Math.Max(gripPerNewton, _grip.NeededForCut(load, work));
            if (IsPropped && _context.Mounting.Centre is { SeatArea: > 0 and var area })
                centreHole = Math.Min(
                    centreHole,
                    Practice.Usual.CentreHoleBearing * Material.Strength * area / (load.Across * work.ShareOnCentre(load.FromJaws))
                );
        }

        return hold with
        {
            GripPerNewton = gripPerNewton,
            CentreHole = centreHole,
        };
    }

    // What the work itself and a boring bar must carry.
    private Hold Weighed(Hold hold, Cut cut, List<LoadPlace> places, Beam before, Beam carrying, double deepestRadius)
    {
        var practice = Practice.Usual;
        var barGives = cut.Tool is InsertTool { Shank: RoundBar bar } ? Beam.BarDeflection(bar, force: 1) : 0;
        var bending = hold.Bending;
        var neck = hold.Neck;
        var tolerance = hold.Tolerance;
        var barBendsMost = hold.BarBendsMost;
        foreach (var place in places)
        {
            var load = LoadOf(cut.Tool, place);

            // A blade's own neck is only as thin as it has cut so far.
            var isAboveItsNeck = cut is { Kind: OperationKind.Groove, Tool.Side: Side.Outside } && place.Radius > deepestRadius;
            var beam = isAboveItsNeck ? before : carrying;
            var sound = SoundUpTo(cut, place);
            var (times, weakest) = beam.Bears(load, AllowedStress, sound);
            neck = neck.Under(times, JawZ + weakest);

            var workGives = beam.Deflection(force: 1, load.FromJaws, sound);
            var gives = workGives + barGives;
            var bends = bending.Under(practice.MostDeflection / (gives * load.Across), place.Z);
            barBendsMost = bends == bending ? barBendsMost : barGives > workGives;
            bending = bends;
            if (place.Tolerance is { } band)
                tolerance = tolerance.Under(
                    practice.DeflectionShareOfTolerance * band / (gives * practice.SideForceShare * place.Share),
                    place.Z
                );
        }

        return hold with
        {
            Bending = bending,
            Neck = neck,
            Tolerance = tolerance,
            BarBendsMost = barBendsMost,
        };
    }

    private CutLoad LoadOf(Tool tool, LoadPlace place) =>
        tool switch
        {
            // A tap draws itself in.
            Tap tap => CutLoad.Drilling(force: 1, tap.Diameter / 2) with { Thrust = 0, FromJaws = place.Z - JawZ },
            Drill drill => CutLoad.Drilling(force: 1, drill.Diameter / 2) with { FromJaws = place.Z - JawZ },
            GroovingBlade { Side: not Side.Face } blade => CutLoad.Turning(place.Share, place.Radius, place.Z + (blade.Width / 2) - JawZ),
            _ => CutLoad.Turning(place.Share, place.Radius, place.Z - JawZ),
        };

    // The metal next to a turning tool is being cut, and is no beam: were it one, no point could be turned. What stands in front of
    // the part's face is waste, and may break off.
    private double SoundUpTo(Cut cut, LoadPlace place) =>
        cut.Tool is TurningTool && !IsPropped ? Math.Min(0, place.Z - Practice.Usual.NeckBehindCut) - JawZ : double.PositiveInfinity;
}
