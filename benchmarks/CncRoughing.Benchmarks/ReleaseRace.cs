using System.Diagnostics;

namespace CncRoughing.Benchmarks;

/// <summary>Today's plans against those of release 1.0, cold and warm.</summary>
internal static class ReleaseRace
{
    private const double MostRatio = 1.2;
    private const int ColdRounds = 101;
    private const int WarmRounds = 101;

    // The collector runs about once in two plans. With one plan a turn, it can fall into step and charge every pause to the same build.
    private const int PlansInTurn = 10;

    private static readonly TimeSpan Warming = TimeSpan.FromSeconds(10);
    private static readonly (string Name, int Stock)[] Parts = [("shaft", 60), ("bushing", 70)];

    public static void Run(Bench bench)
    {
        if (!Directory.Exists(bench.Release))
        {
            Console.WriteLine("Skipped: the commit of release 1.0 is not in this clone. `git fetch --unshallow` brings it.");
            return;
        }

        var today = new LibraryBuild(AppContext.BaseDirectory);
        var release = new LibraryBuild(Path.Combine(bench.Release, "library"));
        foreach (var (name, stock) in Parts)
            Cold(bench, name, stock);
        foreach (var (name, stock) in Parts)
            Warm(bench, name, stock, today, release);
    }

    private static void Cold(Bench bench, string name, int stock)
    {
        string[] plan = ["plan", bench.Example($"{name}.dxf"), "--stock", $"{stock}"];
        string[] today = [bench.Command, .. plan, "-o", $"{name}-today.nc"];
        string[] release = [Path.Combine(bench.Release, "cncrough"), .. plan, "-o", $"{name}-release.nc"];
        var runs = bench.ByTurns(ColdRounds, today, release);
        Compare(bench, $"{name}, cold", TimeSpan.FromSeconds(runs[0].Seconds), TimeSpan.FromSeconds(runs[1].Seconds));
    }

    private static void Warm(Bench bench, string name, int stock, LibraryBuild today, LibraryBuild release)
    {
        var drawing = bench.Example($"{name}.dxf");
        var setting = $"stock={stock}";

        double Turn(LibraryBuild build) => Enumerable.Range(0, PlansInTurn).Average(_ => build.MillisecondsToPlan(drawing, setting));

        // By turns, so that a busy moment hurts each alike.
        (double Today, double Release) Round() => (Turn(today), Turn(release));

        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < Warming)
            Round();
        var rounds = Enumerable.Range(0, WarmRounds).Select(_ => Round()).ToList();
        var now = TimeSpan.FromMilliseconds(Bench.Median(rounds.Select(round => round.Today)));
        var then = TimeSpan.FromMilliseconds(Bench.Median(rounds.Select(round => round.Release)));
        Compare(bench, $"{name}, warm", now, then);
    }

    private static void Compare(Bench bench, string what, TimeSpan today, TimeSpan release)
    {
        var ratio = today / release;
        var measured = $"{today.TotalMilliseconds:0.0} ms against 1.0's {release.TotalMilliseconds:0.0} ms: {ratio:0.00} times";
        bench.Row(what, measured, $"{MostRatio} times", ratio <= MostRatio);
    }
}
