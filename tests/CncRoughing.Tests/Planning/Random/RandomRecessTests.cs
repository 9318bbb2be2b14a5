using CncRoughing.Application;
using CncRoughing.Formats;
using CncRoughing.Shop;
using Xunit.Abstractions;

namespace CncRoughing.Tests.Planning;

/// <summary>Ordinary spools, sheaves and waisted parts, whose recesses call for round inserts and for tools that cut towards the tailstock.</summary>
public class RandomRecessTests(ITestOutputHelper log)
{
    private const int Cases = 30;

    [Fact]
    public void Parts_with_wide_recesses_are_made_whole_within_every_load()
    {
        var round = 0;
        var back = 0;
        string Fault(RandomPart part, PlannedJob planned)
        {
            var tools = planned.Plan.Chosen.Operations.Select(operation => operation.Tool).OfType<TurningTool>().ToList();
            Interlocked.Add(ref round, tools.Exists(tool => tool.IsRound) ? 1 : 0);
            Interlocked.Add(ref back, tools.Exists(tool => tool.CutsTowardsTailstock) ? 1 : 0);
            return PartProperty.LoadWarning(planned);
        }

        new PartProperty(Draw, Fault) { UsualCases = Cases, LeastShareWhole = 0.9 }.AssertHolds(log);

        log.WriteLine($"{round} take a round insert, and {back} a tool that cuts towards the tailstock.");
        Assert.True(Math.Min(round, back) >= Cases / 6, $"Only {round} take a round insert, and {back} a tool for back faces.");
    }

    [Theory]
    [InlineData(2262)]
    [InlineData(2422)]
    public void A_round_insert_that_leaves_a_deep_cut_with_a_graze_is_not_overloaded(int number) =>
        Assert.Null(PartProperty.LoadWarning(Draw(number).Plan("romi-fanuc")));

    private static RandomPart Draw(int number)
    {
        var dice = new Dice(number);
        var diameter = dice.Between(45, 100);
        var z = -dice.Size(5, 12);
        List<string> points = ["[0, 0]", $"[0, {diameter}]", $"[{z}, {diameter}]"];
        z = number % 2 == 0 ? AddRopeGroove(dice, points, z, diameter) : AddRecess(dice, points, z, diameter);
        points.Add($"[{z - dice.Between(8, 14):0.###}, {diameter}]");

        using var scratch = new Scratch();
        var job = JobFile.Load(scratch.Write("part.toml", $"profile = [{string.Join(", ", points)}]"), []);
        string[] settings =
        [
            $"stock={diameter + dice.One(2, 5)}",
            "second_setup=false",
            $"material={dice.One("1045", "4140", "6061", "304")}",
            $"allowance={dice.One("0.3", "0.5", "1")}",
            $"cycles={dice.One("long-hand", "canned")}",
            $"nose_compensation={dice.OnceIn(3)}",
            .. dice.One<string[]>(
                [],
                [],
                ["tools.T5.insert=RCMT 0803M0", "tools.T5.holder=SRDCN 2020K08"],
                ["tools.T5.insert=VBMT 160404", "tools.T5.holder=SVJBR/L 2020K16", "tools.T5.towards=tailstock"]
            ),
        ];
        return new(PartSource.Read(job).Part, settings, IsPlain: false);
    }

    private static double AddRopeGroove(Dice dice, List<string> points, double z, int diameter)
    {
        var radius = dice.Size(7, 16);
        var end = z - (2 * radius * Math.Sin(double.DegreesToRadians(dice.Between(52, 72))));
        points.Add($"{{ z = {end:0.###}, diameter = {diameter}, arc = {radius}, turn = 'G2' }}");
        return end;
    }

    // Its near side is square, a slope or a large fillet, and so is its far side.
    private static double AddRecess(Dice dice, List<string> points, double z, int diameter)
    {
        var depth = dice.Size(6, Math.Min(16, diameter / 4.0));
        double Run() => dice.One(0, 0, depth / Math.Tan(double.DegreesToRadians(dice.Between(30, 75))));
        void AddFoot(double at) =>
            points.Add($"{{ z = {at:0.###}, diameter = {diameter - (2 * depth):0.###}, fillet = {dice.One(0, 1, 5)} }}");

        AddFoot(z -= Run());
        AddFoot(z -= dice.Size(3.2, 4.5) * depth);
        points.Add($"[{z -= Run():0.###}, {diameter}]");
        return z;
    }
}
