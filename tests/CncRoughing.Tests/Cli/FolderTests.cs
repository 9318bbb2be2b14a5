using CncRoughing.Cli;
using CncRoughing.Diagnostics;

namespace CncRoughing.Tests.Cli;

public sealed class FolderTests : IDisposable
{
    private const string Pin = "stock = 25\nprofile = [[0, 0], [0, 16], [-10, 16], [-10, 22], [-20, 22]]\n";

    private readonly Scratch _in = new();
    private readonly Scratch _out = new();

    private string Csv => File.ReadAllText(_out.PathOf("plan-summary.csv"));

    private IEnumerable<string> Written => Directory.GetFiles(_out.Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    public void Dispose()
    {
        _in.Dispose();
        _out.Dispose();
    }

    [Fact]
    public void Each_part_gets_the_program_that_it_would_get_alone()
    {
        Copy("shaft.dxf", "A.DXF");
        _in.Write("pin.toml", Pin);
        var run = Plan("--json");

        Assert.Equal(0, run.Exit);
        Assert.Equal(["A.nc", "pin.nc", "plan-summary.csv"], Written);
        var alone = Command.Run("plan", _in.PathOf("A.DXF"), "--json").Json;
        Assert.Equal(File.ReadAllText(_in.PathOf("A.nc")), File.ReadAllText(_out.PathOf("A.nc")));
        Assert.Equal((double)alone["time"]["seconds"], (double)run.Json[0]["time"]["seconds"]);
        Assert.Contains(FormattableString.Invariant($"\nA,A.DXF,done,{(double)alone["time"]["seconds"]:0.#},"), Csv);
    }

    [Fact]
    public void A_refused_part_keeps_the_doubt_about_its_units()
    {
        _in.Write("huge.dxf", new Import.Sketch(1).Loop(Import.Pin.Outside).Text);

        var doubt = Plan().Diagnostics.Has("drawing-units-doubtful.large");

        Assert.EndsWith("huge.dxf", doubt.Where.File);
    }

    [Fact]
    public void One_bad_file_stops_no_other()
    {
        _in.Write("bad.dxf", "not a drawing");
        _in.Write("pin.toml", Pin);
        var run = Plan();

        Assert.Equal(3, run.Exit);
        Assert.Equal(_in.PathOf("bad.dxf"), run.Diagnostics.Single(each => each.Severity == Severity.Error).Where.File);
        Message[] counts = [PlanTableMessages.LabelCountDone(1), PlanTableMessages.LabelCountRefused(1)];
        Assert.Contains($"{PlanTableMessages.LabelFolderSummary(2, counts, _out.PathOf("plan-summary.csv"))}", run.Output);
        Assert.Contains("\nbad,bad.dxf,refused,,,", Csv);
        Assert.Equal([2, 0], Plan("--json").Json.AsArray().Select(part => (int)part["exit"]));
    }

    [Fact]
    public void With_no_good_part_nothing_is_written()
    {
        Plan().Diagnostics.Has("folder-has-no-parts");
        _in.Write("a.toml", Pin);
        _in.Write("b.toml", Pin);
        var run = Plan("--machine", "romi-e32", "--json");

        Assert.Equal(2, run.Exit);
        Assert.Contains("romi-e320", (string)run.Json["error"]["message"]);
        Assert.Empty(Written);
    }

    [Theory]
    [InlineData("drawing = 'shaft.dxf'\nstock = 60", "job.nc")]
    [InlineData("drawing = './shaft.dxf'\nstok = 60", null)]
    [InlineData("drawng = 'shaft.dxf'", null)]
    [InlineData("drawing = 'shaft.dxf\n[[", null)]
    public void A_drawing_that_a_job_names_is_left_to_the_job_even_a_broken_one(string job, string program)
    {
        Copy("shaft.dxf", "shaft.dxf");
        _in.Write("job.toml", job);

        Assert.Equal(program is null ? 2 : 0, Plan().Exit);
        Assert.Equal(program is null ? [] : [program, "plan-summary.csv"], Written);
    }

    [Fact]
    public void A_shops_own_machine_among_the_jobs_is_no_part()
    {
        _in.Write("lathe.toml", "extends = 'haas-st10'");
        _in.Write("pin.toml", "machine = 'lathe'\n" + Pin);
        Assert.Equal("pin", (string)Assert.Single(Plan("--json").Json.AsArray())["name"]);
    }

    [Fact]
    public void Two_parts_never_share_a_program()
    {
        _in.Write("a.toml", "output = 'same.nc'\nname = 'FIRST'\n" + Pin);
        _in.Write("b.toml", "output = 'SAME.nc'\n" + Pin);
        var run = Plan("--force");

        Assert.Equal(3, run.Exit);
        Assert.Equal(_in.PathOf("a.toml"), run.Diagnostics.Has("output-taken").Message["owner"]);
        Assert.Contains("FIRST", File.ReadAllText(_out.PathOf("same.nc")));
    }

    [Fact]
    public void A_name_stays_text_in_the_table_and_the_CSV()
    {
        _in.Write("=1+1.toml", Pin);
        _in.Write("peça.toml", Pin);
        Assert.Contains("\n=1+1 ", Plan().Output);
        Assert.Contains("\n\"'=1+1\",\"'=1+1.toml\",done,", Csv);
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(_out.PathOf("plan-summary.csv"))[..3]);
        Assert.Equal(0, Plan().Exit);
    }

    [Theory]
    [InlineData("plan-summary.csv")]
    [InlineData("pin.nc")]
    public void A_file_of_the_users_is_replaced_only_by_force(string name)
    {
        _in.Write("pin.toml", Pin);
        var theirs = _out.Write(name, "mine");

        Assert.Equal(2, Plan().Exit);
        Assert.Equal([name], Written);
        Assert.Equal("mine", File.ReadAllText(theirs));
        Assert.Equal(0, Plan("--force").Exit);
    }

    [Fact]
    public void Reports_go_to_a_folder()
    {
        _in.Write("pin.toml", Pin);
        Plan("--report", _out.PathOf("all.html")).Diagnostics.Has("output-name.report-folder");
        Assert.Equal(0, Plan("--report", _out.PathOf("pages")).Exit);
        Assert.Contains("<html", File.ReadAllText(_out.PathOf("pages/pin.html")));
    }

    [Fact]
    public void Progress_is_drawn_on_standard_error_and_erased()
    {
        _in.Write("pin.toml", Pin);
        using StringWriter output = new(),
            error = new();
        Program.Run(["plan", _in.Folder, "--json"], new Terminal(output, error) { ShowsProgress = true, ProgressPace = TimeSpan.Zero });

        Assert.Matches(@"\r\[#{24}\] 100% 1 of 1 parts\r {44}\r", error.ToString());
        Assert.StartsWith("[", output.ToString());
        Assert.DoesNotContain("%", Plan().Error);
    }

    private void Copy(string example, string name) => File.Copy(Repository.File($"examples/{example}"), _in.PathOf(name));

    private Command Plan(params string[] flags) => Command.Run(["plan", _in.Folder, "-o", _out.Folder, .. flags]);
}
