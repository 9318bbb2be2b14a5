using CncRoughing.Shop;

namespace CncRoughing.Cutting;

/// <summary>G97. Each pass, or the whole operation, takes the rpm that gives no more than the speed at its largest radius.</summary>
internal sealed class PassRpmDrive : SpindleDrive
{
    private readonly Machine _machine;
    private readonly double _cap;
    private readonly List<PassGap> _gaps;
    private readonly FeedPath[] _passes;

    // For each pass, the radius at which the cut's whole force would have the torque of its heaviest chip.
    private readonly double[] _levers;

    // On a geared spindle, most speeds leave a pass at the rpm that it had.
    private readonly (double Rpm, double Minutes, double Wear)[] _latest;

    public PassRpmDrive(FeedPath path, Cut cut, Machine machine, Material material, double cap, bool oneRpm)
        : base(path)
    {
        _machine = machine;
        _cap = machine.SettableRpm(cap);
        _gaps = PassGap.Between(cut.Pieces);
        IReadOnlyList<IReadOnlyList<CutPiece>> passes = oneRpm ? [cut.Pieces] : [.. CutPiece.Passes(cut.Pieces)];
        _passes = oneRpm ? [path] : [.. passes.Select(pass => new FeedPath(pass, material.Life, material.SpeedFactorOf(cut.Tool)))];
        _levers = [.. passes.Select((pass, i) => Lever(pass, Math.Min(_passes[i].LargestRadius, path.LargestRadius)))];
        _latest = new (double, double, double)[_passes.Length];

        double Lever(IReadOnlyList<CutPiece> pass, double radius) =>
            new ChipPath(pass, cut, machine, material, radius).Heaviest(double.PositiveInfinity, cap: 1).Speed / CuttingSpeed.PerRpm;
    }

    public override SpindleRun Run(double speed, double feed)
    {
        var minutes = 0.0;
        var wait = 0.0;
        var wear = 0.0;
        var topRpm = 0.0;
        var leastRpm = double.PositiveInfinity;
        var slowestSpeed = speed;
        var fastestSpeed = 0.0;
        var greatestDemand = double.NegativeInfinity;
        SpindleLoad heaviest = default;
        for (var i = 0; i < _passes.Length; i++)
        {
            var pass = _passes[i];
            var rpm = Rpm(pass, speed);
            if (_latest[i].Rpm != rpm)
                _latest[i] = (rpm, pass.Minutes(double.PositiveInfinity, rpm), pass.Wear(double.PositiveInfinity, rpm));
            minutes += _latest[i].Minutes;
            wear += _latest[i].Wear;
            if (i > 0)
                wait += _gaps[i - 1].Wait(_latest[i - 1].Rpm, rpm, _machine.SpindleAcceleration);
            topRpm = Math.Max(topRpm, rpm);

            // On a geared spindle the largest diameter is not always the one that asks the most.
            var load = SpindleLoad.At(rpm, _levers[i]);
            var demand = load.Speed / SpindlePower.At(_machine, rpm).Value;
            if (demand > greatestDemand)
            {
                greatestDemand = demand;
                heaviest = load;
            }

            var speedAtTip = CuttingSpeed.At(rpm, Math.Min(pass.LargestRadius, Path.LargestRadius));
            if (rpm < _cap)
                slowestSpeed = Math.Min(slowestSpeed, speedAtTip);
            fastestSpeed = Math.Max(fastestSpeed, speedAtTip);
            leastRpm = Math.Min(leastRpm, rpm);
        }

        return new(speed, _cap, minutes, wait, wear, heaviest, leastRpm, topRpm) { PassSpeeds = new(slowestSpeed, fastestSpeed) };
    }

    public override double FastestChip(SpindleRun run) =>
        _passes.Select((pass, i) => CuttingSpeed.At(Rpm(pass, run.Speed), _levers[i])).Max();

    public override IReadOnlyList<double> PassRpm(double speed) =>
        [.. Enumerable.Range(0, _gaps.Count + 1).Select(i => Rpm(_passes[Math.Min(i, _passes.Length - 1)], speed))];

    private double Rpm(FeedPath pass, double speed) => _machine.SettableRpm(Math.Min(_cap, CuttingSpeed.RpmFor(speed, pass.LargestRadius)));
}
