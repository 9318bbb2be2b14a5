using CncRoughing.Application;
using CncRoughing.Formats;
using CncRoughing.Planning;
using CncRoughing.Shop;

namespace CncRoughing.Tests.Planning;

public class ProcessPlannerTests
{
    public static TheoryData<string> Parts => [.. Examples.Stock.Keys];

    [Theory]
    [MemberData(nameof(Parts))]
    public void A_direction_is_planned_alike_whichever_were_planned_before_it(string part)
    {
        var context = ContextOf(part);
        var shared = new ProcessPlanner(context);

        foreach (var direction in new[] { Roughing.Axial, Roughing.Radial, Roughing.Mixed })
        {
            var alone = new ProcessPlanner(context).Plan(direction).Done.Operations;
            var afterOthers = shared.Plan(direction).Done.Operations;

            Assert.Equal(alone.Select(planned => planned.Id), afterOthers.Select(planned => planned.Id));
            Assert.Equal(alone.Select(planned => planned.Data.Seconds), afterOthers.Select(planned => planned.Data.Seconds), IsNear);
        }
    }

    [Fact]
    public void Directions_that_rough_alike_share_the_finishing_pass()
    {
        var planner = new ProcessPlanner(ContextOf("shaft"));
        Draft Finish(Roughing direction) => planner.Plan(direction).Done.Operations[^1].Draft;

        Assert.Same(Finish(Roughing.Axial), Finish(Roughing.Mixed));
        Assert.NotSame(Finish(Roughing.Axial), Finish(Roughing.Radial));
    }

    private static bool IsNear(double seconds, double other) => Math.Abs(seconds - other) < 1e-6;

    private static PlanContext ContextOf(string part)
    {
        var job = JobFile.Load(Repository.File($"examples/{part}.dxf"), Setting.Parse($"stock={Examples.Stock[part]}"));
        return PlanContext.For(job, PartSource.Read(job).Part);
    }
}
