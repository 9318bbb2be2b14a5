using CncRoughing.Shop;

namespace CncRoughing.Cutting;

/// <summary>
/// Finds one cut's best speed and feed. It minimises the cut's minutes plus the minutes that its worn edges are worth:
/// <code>
/// minutes = feed minutes / f  +  waits for the spindle  +  wear minutes · f^e
/// </code>
/// The feed minutes and the wear minutes are those at a feed of 1 mm/rev, and depend only on the speed (<see cref="SpindleRun"/>).
/// So only the whole speeds are searched; at each, the best feed f has a closed form, which the limits then cut back.
/// </summary>
internal sealed class SpeedSearch
{
    /// <summary>Costs that differ by this share are equal, and the lower speed is taken.</summary>
    private const double Tie = 1e-12;

    /// <summary>A depth this near to its limit, in mm, is said to be held by it.</summary>
    private const double NearMostDepth = 1e-3;

    private readonly Cut _cut;
    private readonly CutLimits _limits;
    private readonly SpindleDrive _drive;
    private readonly bool _isGeared;

    // Gear steps, a least rpm, or a feed that depends on the cap, make the cost jump about: every speed is then tried.
    private readonly bool _costJumps;

    // Life used = a run's wear × feed^_feedExponent / _unitK.
    private readonly double _feedExponent;
    private readonly double _unitK;
    private (double Feed, double Wear) _lastWear = (double.NaN, 0);

    public SpeedSearch(Cut cut, CutLimits limits, Job job)
    {
        var curve = limits.Material.Life;
        _cut = cut;
        _limits = limits;
        _drive = SpindleDrive.For(cut, job.Machine, limits.Material, limits.Cap);
        _isGeared = job.Machine.IsGeared;
        _costJumps = _isGeared || limits.LeastRpm > 0 || limits.MostFeed.Value * limits.Cap > job.Machine.MaxFeedRate;
        _feedExponent = -curve.E * curve.X - 1;
        _unitK = curve.K(feed: 1, depth: 1, ToolLimits.Wear(cut, job));
    }

    /// <summary>Where the spindle is loaded most at the lowest speed allowed.</summary>
    public SpindleLoad GentlestLoad => _drive.Run(Speeds.Min, _limits.LeastFeed).Heaviest;

    /// <summary>The rpm at the largest diameter, at the highest speed allowed.</summary>
    public double BriskestRpm => _drive.Run(Speeds.Max, _limits.LeastFeed).LeastRpm;

    private double? FixedSpeed => _cut.Fixed.Rpm is { } rpm ? CuttingSpeed.At(rpm, _drive.Path.LargestRadius) : _cut.Fixed.Speed;

    private Limits Speeds => FixedSpeed is { } speed ? new(speed, speed) : _limits.Speeds;

    /// <summary>Null when the spindle cannot drive the cut at any speed allowed.</summary>
    /// <param name="edgeMinutes">What an edge is worth, in minutes of the machine.</param>
    public CuttingData? Best(double edgeMinutes)
    {
        var best = new Trial(default, default, double.PositiveInfinity, IsUnderRange: true);
        var speeds = Speeds;

        // Past the speed at which the cap holds everywhere, nothing changes.
        var allCapped = Math.Ceiling(CuttingSpeed.At(_limits.Cap, _drive.Path.OutermostRadius));
        var count = 1 + (int)(speeds.Clamp(allCapped) - speeds.Min);
        if (_costJumps)
        {
            for (var step = 0; step < count; step++)
                Try(step);
        }
        else
        {
            new DipSearch(count, Try).Run(() => _drive.Ripple);
        }

        return double.IsPositiveInfinity(best.Minutes) ? null : Describe(best.Run, SpeedLimit(best.Run, best.Feed.Value), best.Feed);

        (double Cost, double Floor) Try(int step)
        {
            var run = _drive.Run(speeds.Min + step, _limits.MostFeed.Value);
            var most = _limits.FeedAt(run.Heaviest, run.TopRpm);
            var settable = _limits.Settable(most);
            if (settable.Value < _limits.LeastFeed || run.LeastRpm < _limits.LeastRpm)
                return (double.PositiveInfinity, double.PositiveInfinity);

            var wearMinutes = edgeMinutes * run.Wear / _unitK;
            var free = Math.Max(FreeFeed(run, wearMinutes), TriedLimits.LeastFeed(_cut, _limits.Material.Life));
            var feed = free >= settable.Value ? settable : BestFeedNear(free, run, wearMinutes);
            var trial = new Trial(run, feed, Minutes(run, wearMinutes, feed.Value), _isGeared && run.PassSpeeds.Min < speeds.Min);
            if (trial.Beats(best))
                best = trial;

            var unrounded = Math.Max(_limits.LeastFeed, Math.Min(free, most.Value));
            return (trial.Minutes, unrounded == feed.Value ? trial.Minutes : Minutes(run, wearMinutes, unrounded));
        }
    }

    /// <summary>What a speed and feed come to, within the limits or not.</summary>
    public CuttingData At(double speed, double feed) =>
        Describe(_drive.Run(speed, _limits.MostFeed.Value), Limit.Fixed, new(feed, Limit.Fixed));

    private string SpeedLimit(SpindleRun run, double feed)
    {
        if (FixedSpeed is not null)
            return Limit.Fixed;
        if (run.LeastRpm >= run.Cap)
            return CapLimit(run);
        if (_isGeared)
            return Limit.SpindleSteps;
        if (run.Speed == _limits.Speeds.Min || run.Speed == _limits.Speeds.Max)
            return Limit.SpeedRange;

        // The machine holds the speed when one more m/min would cost some of the feed.
        var faster = _drive.Run(run.Speed + 1, _limits.MostFeed.Value);
        var feedIfFaster = _limits.FeedAt(faster.Heaviest, faster.TopRpm);
        return feedIfFaster.Value < feed ? feedIfFaster.Limit : Limit.ToolLife;
    }

    // A cap that was lowered to save waiting for the spindle is not the hold's.
    private string CapLimit(SpindleRun run) => run.Cap < _limits.Machine.SettableRpm(_limits.Cap) ? Limit.RpmCap : _limits.CapLimit;

    private double Minutes(SpindleRun run, double wearMinutes, double feed) =>
        run.FeedMinutes / feed + run.WaitSeconds / TimeSpan.SecondsPerMinute + wearMinutes * WearOfFeed(feed);

    // The power is costly, and most speeds get the feed of the one before.
    private double WearOfFeed(double feed)
    {
        if (feed != _lastWear.Feed)
            _lastWear = (feed, Math.Pow(feed, _feedExponent));
        return _lastWear.Wear;
    }

    // The best feed if nothing limited it. Unless life falls faster than the feed rises, more feed saves both time and edges.
    private double FreeFeed(SpindleRun run, double wearMinutes) =>
        _feedExponent <= 0 || wearMinutes <= 0 || _limits.MostFeed.Value == _limits.LeastFeed
            ? double.PositiveInfinity
            : Math.Pow(run.FeedMinutes / (wearMinutes * _feedExponent), 1 / (_feedExponent + 1));

    private Bound BestFeedNear(double free, SpindleRun run, double wearMinutes)
    {
        if (free <= _limits.LeastFeed)
            return new(_limits.LeastFeed, _limits.FeedRangeName);
        var below = CutLimits.RoundFeed(free);
        var above = CutLimits.RoundFeedUp(free);
        return new(Minutes(run, wearMinutes, below) <= Minutes(run, wearMinutes, above) ? below : above, Limit.ToolLife);
    }

    private CuttingData Describe(SpindleRun run, string speedLimit, Bound feed)
    {
        var passRpm = _drive.PassRpm(run.Speed);
        var trueSpeeds = _isGeared ? run.PassSpeeds : new(run.Speed, run.Speed);
        return new()
        {
            Speed = passRpm is null ? run.Speed : Math.Round(CuttingSpeed.At(passRpm.Min(), _drive.Path.LargestRadius), 1),
            Feed = feed.Value,
            ChangeMinutes = _cut.ChangeMinutes,
            MaxRpm = run.Cap,
            Gear = _limits.Machine.Engaged,
            PassRpm = passRpm,
            Seconds =
                TimeSpan.SecondsPerMinute * run.FeedMinutes / feed.Value
                + run.WaitSeconds
                + _cut.Pieces.Sum(piece => piece.RapidSecondsBefore),
            LifeUsed = run.Wear * WearOfFeed(feed.Value) / _unitK,
            Power = _limits.Force.Power(_drive.FastestChip(run), feed.Value, _cut.Depth),
            LimitedBy = AllLimits(run, speedLimit, feed.Limit),
            SpeedLimitedBy = speedLimit,
            FeedLimitedBy = feed.Limit,
            Warnings = new LimitBreaches(_limits).Soft(trueSpeeds, feed.Value),
        };
    }

    private List<string> AllLimits(SpindleRun run, string speedLimit, string feedLimit)
    {
        List<string> limits = [feedLimit, speedLimit];
        if (run.TopRpm >= run.Cap && _cut.Fixed.Rpm is null)
            limits.Add(CapLimit(run));
        if (_cut.Fixed.Depth is not null)
            limits.Add(Limit.Fixed);
        else if (_cut.Depth >= _limits.MostDepth.Value - NearMostDepth)
            limits.Add(_limits.MostDepth.Limit);
        return [.. limits.Distinct()];
    }

    /// <summary>One speed, with its best feed.</summary>
    /// <param name="IsUnderRange">Whether a gear step puts some pass under the speed range.</param>
    private readonly record struct Trial(SpindleRun Run, Bound Feed, double Minutes, bool IsUnderRange)
    {
        // A step that falls under the speed range is taken only when no setting keeps every pass inside it.
        public bool Beats(in Trial other)
        {
            if (IsUnderRange != other.IsUnderRange)
                return other.IsUnderRange;
            var leastSaving = Run.Speed < other.Run.Speed ? -Tie : Tie;
            return Minutes < other.Minutes * (1 - leastSaving);
        }
    }
}
