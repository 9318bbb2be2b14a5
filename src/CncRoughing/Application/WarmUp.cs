using CncRoughing.Diagnostics;
using CncRoughing.Formats;
using CncRoughing.Geometry;
using CncRoughing.Import;
using CncRoughing.Nc;
using CncRoughing.Planning;
using CncRoughing.Posts;
using CncRoughing.Shop;
using CncRoughing.Timing;
using CncRoughing.Toolpaths;
using CncRoughing.Verification;

namespace CncRoughing.Application;

/// <summary>
/// Most of a plan's time goes in loading code. So another core takes a plain pin through the steps, each before the real part needs it.
/// Of all that it works out, only its reading of the built-in files is used.
/// <code>
/// this core   flags       │ job │ drawing │ planning                    │ check │ save, print
/// the other   built-in files    │ post, read back, check │ plan the pin │ print
/// </code>
/// </summary>
internal static class WarmUp
{
    private const double PinRadius = 10;
    private const double PinLength = 30;
    private const double CornerRadius = 1;

    // So little to take off that the pin's plan is soon done.
    private const double BarDiameter = (2 * PinRadius) + 1;

    /// <param name="show">Does with the pin's plan what will be done with the real one, where nobody sees it.</param>
    public static void Start(Action<PlannedJob> show)
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => RunQuietly(show)) { IsBackground = true }.Start();
    }

    public static PlannedJob Run()
    {
        var job = JobFile.Load(null);
        var pin = Pin();
        CheckOnePass(job, pin);
        return PlanUse.Run(
            job with
            {
                Stock = job.Stock with { Diameter = BarDiameter },
                FaceAllowance = 0,
            },
            new ImportedPart(pin, Warnings: [])
        );
    }

    private static Part Pin()
    {
        var cornerStart = new Point(0, PinRadius - CornerRadius);
        var cornerEnd = new Point(-CornerRadius, PinRadius);
        var corner = Segment.Arc(cornerStart, cornerEnd, centre: new(cornerEnd.Z, cornerStart.R), counterClockwise: true);
        return new(new([corner, .. Chain.Through(cornerEnd, new(-PinLength, PinRadius), new(-PinLength, 0), new(0, 0), cornerStart)]));
    }

    // The real part is being planned meanwhile, so this passes the planner by.
    private static void CheckOnePass(Job job, Part pin)
    {
        const double Speed = 100;
        const double MostRpm = 2000;
        const double FeedPerTurn = 0.2;
        var post = PostFile.Read(job.Post);
        var tool = new Toolbox(job).Rougher!;
        var setup = Holding.InOneSetup(job, TargetPart.Of(job, pin)).Mounting.Setup([tool], job.Machine);
        var path = Chain.Through(setup.IndexPoint, new(job.Entry, PinRadius), new(-PinLength, PinRadius), new(-PinLength, BarDiameter));
        Operation pass = new(
            OperationKind.Rough,
            CommonMessages.Verbatim(""),
            tool,
            new(tool.Rotation, ConstantSurfaceSpeed: true, Speed, MostRpm),
            [new Rapid(path[0]), new Feed(path[1], FeedPerTurn), new Feed(path[2], FeedPerTurn)]
        );
        var text = PostWriter.Write(new(setup, [pass]), post, new("pin", "", job.Machine)).Text;
        List<Step> steps = [.. new NcReader(ProgramText.FromText(text), post.Dialect, job.Machine, job.Machine.Home).Steps()];
        ProgramCheck.Run(steps, setup, [tool], job.Machine);
        CycleTimer.Time(steps, job.Machine);
    }

    private static void RunQuietly(Action<PlannedJob> show)
    {
        try
        {
            show(Run());
        }
        catch (Exception)
        {
            // A shop's own files may hide the built-in ones and be broken; the real plan says so if it matters.
        }
    }
}
