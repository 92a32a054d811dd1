using System.IO.Compression;
using System.Text;
using CompositeShear.Reports.Formats;
using CompositeShear.Rules;

namespace CompositeShear.Tests.Cli;

public sealed class OutputFileTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly string _member;

    public OutputFileTests() =>
        _member = _scratch.Write("shaft.yaml", File.ReadAllText(Repository.PathOf("reports/drilled-shaft.yaml")));

    private IEnumerable<string> Files =>
        Directory.GetFileSystemEntries(_scratch.Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_same_input_gives_the_same_bytes()
    {
        var run = Cshear.Run("check", _member, "--out", _scratch.PathOf("a.html"), "--out", _scratch.PathOf("a.docx"));
        Cshear.Run("check", _member, "--out", _scratch.PathOf("b.html"), "--out", _scratch.PathOf("b.docx"));

        Assert.Equal(0, run.ExitCode);
        Assert.All(new[] { "html", "docx" }, type =>
            Assert.Equal(
                File.ReadAllBytes(_scratch.PathOf($"a.{type}")),
                File.ReadAllBytes(_scratch.PathOf($"b.{type}"))
            )
        );
    }

    [Fact]
    public void If_one_file_cannot_be_written_none_is_changed()
    {
        var old = _scratch.Write("old.html", "signed");

        var run = Cshear.Run("check", _member, "--out", old, "--out", _scratch.PathOf("missing/new.json"));

        Assert.Equal((2, "signed"), (run.ExitCode, File.ReadAllText(old)));
        Assert.Contains("Its folder does not exist", run.Error);
        Assert.Equal(["old.html", "shaft.yaml"], Files);
    }

    [Fact]
    public void If_a_later_file_cannot_be_replaced_the_earlier_ones_are_put_back()
    {
        var old = _scratch.Write("old.html", "signed");
        using (
            OutputFile first = new(old),
                second = new(_scratch.PathOf("new.md")),
                third = new(_scratch.PathOf("held.docx"))
        )
        {
            // Only Windows refuses to replace an open file. Every system refuses to replace a folder.
            Directory.CreateDirectory(_scratch.PathOf("held.docx"));

            var refusal = Assert.Throws<InputException>(() => OutputFile.Commit([first, second, third]));

            Assert.Matches("held.docx: The file cannot be replaced.*No file was changed", refusal.Message);
        }

        Assert.Equal("signed", File.ReadAllText(old));
        Assert.Equal(["held.docx", "old.html", "shaft.yaml"], Files);
    }

    [Fact]
    public void A_file_that_is_held_for_a_moment_is_replaced_once_it_is_free()
    {
        var old = _scratch.Write("old.html", "signed");
        using (
            OutputFile first = new(old),
                second = new(_scratch.PathOf("held.docx"))
        )
        {
            var holder = Directory.CreateDirectory(_scratch.PathOf("held.docx"));
            new Thread(() =>
            {
                Thread.Sleep(200);
                holder.Delete();
            }).Start();

            OutputFile.Commit([first, second]);
        }

        Assert.Equal("", File.ReadAllText(old));
        Assert.Equal(["held.docx", "old.html", "shaft.yaml"], Files);
    }

    [Fact]
    public void Redirected_JSON_is_ASCII_and_verifies_in_whatever_encoding_the_shell_saves_it()
    {
        const string Title = "Pilier Ø 1 – 桥墩 𠮷";
        var member = _scratch.Write(
            "pier.yaml",
            $"title: {Title}\n" + File.ReadAllText(_member).Replace("\ntitle:", "\n#")
        );

        var run = Cshear.Run("check", member, "--format", "json");
        File.WriteAllText(_scratch.PathOf("pier.json"), run.Output.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        Assert.True(Ascii.IsValid(run.Output));
        Assert.Equal(Title, run.Json.GetProperty("title").GetString());
        Assert.Equal(0, Cshear.Run("verify", _scratch.PathOf("pier.json")).ExitCode);
    }

    [Fact]
    public void A_sheet_with_a_filter_names_its_range()
    {
        var table = _scratch.Write("t.csv", "id,D [mm],t [mm],Fy [MPa],fc [MPa]\nA,400,10,350,30\nB,500,10,350,30\n");
        Cshear.Run(
            "batch",
            table,
            "--member",
            "circular-cfst",
            "--rules",
            "aisc-360-shear@2016",
            "--out",
            _scratch.PathOf("r.xlsx")
        );

        using var zip = ZipFile.OpenRead(_scratch.PathOf("r.xlsx"));
        string Read(string part) => new StreamReader(zip.GetEntry(part).Open()).ReadToEnd();
        Assert.Contains("<autoFilter ref=\"A1:H3\"/>", Read("xl/worksheets/sheet1.xml"));
        Assert.Matches(
            "\"_xlnm._FilterDatabase\" localSheetId=\"0\" hidden=\"1\">[^<]*Results[^<]*!.A.1:.H.3<",
            Read("xl/workbook.xml")
        );
    }

    [ShellFact]
    public void An_input_is_never_written_over_even_through_a_link()
    {
        var text = File.ReadAllText(_member);
        File.CreateSymbolicLink(_scratch.PathOf("link.md"), _member);

        var run = Cshear.Run("check", _member, "--out", _scratch.PathOf("link.md"));

        Assert.Equal((2, text), (run.ExitCode, File.ReadAllText(_member)));
        Assert.Contains("is one of the input files", run.Error);
    }

    [ShellFact]
    public void Nor_is_a_rule_file_that_a_link_leads_to_or_from()
    {
        var (used, unused) = (
            _scratch.Write("used.json", ToyRules.Code),
            _scratch.Write("rules/unused.yaml", ToyRules.Edit("other@1"))
        );
        File.CreateSymbolicLink(_scratch.PathOf("rules/toy.yaml"), used);
        File.CreateSymbolicLink(_scratch.PathOf("link.md"), unused);

        Assert.All(new[] { used, _scratch.PathOf("link.md") }, path =>
            Assert.Contains(
                "is one of the input files",
                Cshear
                    .Run("check", _member, "--rules-dir", _scratch.PathOf("rules"), "--rules", "toy", "--out", path)
                    .Error
            )
        );
        Assert.Equal((ToyRules.Code, ToyRules.Edit("other@1")), (File.ReadAllText(used), File.ReadAllText(unused)));
    }

    [Fact]
    public void A_starter_file_never_replaces_the_user_s_work() =>
        Assert.Contains("This file already exists", Cshear.Run("new", "circular-cfst", "--out", _member).Error);

    [ShellFact]
    public void A_disk_that_fills_leaves_the_old_file_and_nothing_else()
    {
        _scratch.Write("old.html", "signed");

        // The runtime's own double mapping of code counts as a file, so it is turned off under the size limit.
        var run = CshearProcess.Shell(
            _scratch.Folder,
            "trap '' XFSZ; ulimit -f 40; DOTNET_EnableWriteXorExecute=0 \"$DOTNET\" \"$CSHEAR\" check shaft.yaml --out old.html"
        );

        Assert.Equal((2, "signed"), (run.ExitCode, File.ReadAllText(_scratch.PathOf("old.html"))));
        Assert.StartsWith("error: old.html: The file cannot be written", run.Error);
        Assert.Equal(["old.html", "shaft.yaml"], Files);
    }

    [ShellFact]
    public void A_closed_pipe_ends_quietly()
    {
        var run = CshearProcess.Shell(
            _scratch.Folder,
            "(\"$DOTNET\" \"$CSHEAR\" check shaft.yaml --format json; echo \"exit $?\" >&2) | true"
        );

        Assert.Equal("exit 0\n", run.Error);
    }

    [ShellFact]
    public void A_signal_during_printing_leaves_no_file()
    {
        // The stand-in for a browser stops the command that started it, and then hangs.
        _scratch.Write("browser", "#!/bin/sh\nkill -TERM \"$(cat \"$(dirname \"$0\")/pid\")\"\nsleep 60\n");

        var run = CshearProcess.Shell(
            _scratch.Folder,
            "chmod +x browser; echo $$ > pid; CSHEAR_BROWSER=\"$PWD/browser\" exec \"$DOTNET\" \"$CSHEAR\" check shaft.yaml --out a.html --out a.pdf"
        );

        Assert.Equal(130, run.ExitCode);
        Assert.Equal(["browser", "pid", "shaft.yaml"], Files);
    }
}
