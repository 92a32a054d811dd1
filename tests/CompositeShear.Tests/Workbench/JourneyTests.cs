using CompositeShear.Rules;
using UglyToad.PdfPig;
using static CompositeShear.Tests.Workbench.Screen;

namespace CompositeShear.Tests.Workbench;

/// <summary>What an engineer does, in a real browser. The pier's strength of 498.3 kip is worked out at <see cref="Served.Pier"/>.</summary>
public class JourneyTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Scores = ".matrix .score-text";

    [BrowserFact]
    public async Task A_new_member_becomes_a_pdf()
    {
        await using var screen = await Open(chromium, "");

        await screen.Click("[data-kind=circular-cfst]");
        await screen.Type("#title", "Bent 7");
        await screen.Type(Field("inputs/D"), "31 in");
        var verdict = await screen.Verdict();
        using var pdf = PdfDocument.Open(await screen.Download("pdf"));

        var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        Assert.Contains("Bent 7", text);
        Assert.Contains("31 in", text);
        Assert.Contains(verdict, text);
    }

    [BrowserFact]
    public async Task A_name_without_an_edition_ticks_the_newest_edition()
    {
        var pier = Served.Pier.Replace("aisc-360-shear@2016", "aisc-360, roeder-shear", StringComparison.Ordinal);
        await using var screen = await Open(chromium, prepare: served => served.Write("pier.yaml", pier));
        const string Ticked = "[...document.querySelectorAll('.chips input:checked')].map((box) => box.value).join()";

        await screen.Until($"{Ticked} === 'aisc-360@2022,roeder-shear@2016'");
        await screen.Click(".chips input[value='aisc-360@2022']");
        await screen.Until($"{Ticked} === 'roeder-shear@2016'");
        await screen.Click("#save");
        await screen.Shows(".save-state", "Saved");

        Assert.Contains("rules: [roeder-shear]", screen.Served.Read("pier.yaml"));
    }

    [BrowserFact]
    public async Task Pasted_load_cases_show_the_numbers_of_the_command()
    {
        await using var screen = await Open(chromium);

        await screen.Paste(Field("inputs/Vu"), "Case\tVu [kip]", "Strength I\t-400", "Extreme\t600");
        await screen.Shows(".matrix", "Extreme");
        await screen.Paste(Field("loads/2/name"), "Service\t100");
        Assert.Equal("No result", await screen.Verdict());
        await screen.Click(".unit-offer button");
        Assert.Equal("FAIL", await screen.Verdict());
        await screen.Click("#save");
        await screen.Shows(".save-state", "Saved");

        var cases = Cshear
            .Run("check", screen.Served.PathOf("pier.yaml"), "--format", "json")
            .Json.GetProperty("results")[0]
            .GetProperty("cases");
        var shown = await screen.Texts(Scores);
        Assert.Equal(
            cases.EnumerateArray().Select(each => Figures.Utilization(each.GetProperty("utilization").GetDouble())),
            shown
        );
        Assert.All(shown.Zip([400, 600, 100]), pair =>
            Assert.Equal(pair.Second / 498.3, double.Parse(pair.First, null), 0.01)
        );
    }

    [BrowserFact]
    public async Task A_pasted_export_is_not_used_until_its_sign_is_said()
    {
        await using var screen = await Open(chromium);

        await screen.Paste(
            Field("inputs/Vu"),
            "Frame\tStation\tOutputCase\tP\tV2",
            "Text\tft\tText\tKip\tKip",
            "1\t0\tStr1\t-300\t120"
        );
        await screen.Click("button.usual");
        await screen.Until("!document.querySelector('button.usual')");
        Assert.Contains("Sign of the axial load", (await screen.Texts("dialog .faults li")).Single());
        await screen.Choose("#reading-axial", "tensionPositive");
        await screen.Until("!document.querySelector('dialog .faults')");
        await screen.Click("dialog .primary");
        await screen.Shows(".matrix", "Str1");

        Assert.Equal(["300 kip"], (await screen.Texts(Field("loads/0/P"))).Select(text => text.ToLowerInvariant()));
    }

    [BrowserFact]
    public async Task A_bad_input_is_marked_and_leaves_no_result_looking_current()
    {
        await using var screen = await Open(chromium);
        Assert.Equal("PASS", await screen.Verdict());
        await screen.Click(".calculation-head");
        await screen.Shows(".worksheet", "498.3 kip");
        await screen.Page.EvaluateExpressionAsync("document.querySelector('.results').scrollTop = 300");

        await screen.Type(Field("inputs/t"), "0.5 ksi");
        Assert.NotEqual(["PASS"], await screen.Texts("#verdict"));
        Assert.Equal("No result", await screen.Verdict());
        Assert.Contains(
            "length",
            (await screen.Texts($".field:has({Field("inputs/t")}[aria-invalid=true]) .faults")).Single()
        );
        Assert.True(await screen.Is("document.querySelector('.matrix').closest('.is-stale[inert]')"));
        Assert.True(await screen.Is("document.querySelector('#download').disabled"));

        await screen.Type(Field("inputs/t"), "1/2 in");
        Assert.Equal("PASS", await screen.Verdict());
        Assert.True(
            await screen.Is("document.activeElement.id === 'inputs/t' && document.activeElement.selectionStart === 6")
        );
        Assert.True(
            await screen.Is(
                "document.querySelector('.results').scrollTop === 300 && !document.querySelector('.is-stale')"
            )
        );
    }

    [BrowserFact]
    public async Task Work_survives_a_reload_and_is_saved_with_its_comments_and_reopened()
    {
        const string Title = "<img src=x onerror=alert(1)> & Co";
        await using var screen = await Open(chromium);

        await screen.Type(Field("inputs/D"), "30 in");
        await screen.Type("#title", Title);
        await screen.Page.ReloadAsync();
        await screen.Shows(".save-state", "Not saved");
        await screen.Click("#save");
        await screen.Shows(".notice", "Saved pier.yaml");
        await screen.Click(".brand");
        await screen.Shows("a.entry", Title);
        await screen.Click("a.entry");
        await screen.Verdict();

        Assert.Equal(
            Served.Pier.Replace("24 in", "30 in").Replace("Pier 3", $"\"{Title}\""),
            screen.Served.Read("pier.yaml")
        );
        Assert.Equal([Title, "Saved", "30 in"], await screen.Texts($"h1, .save-state, {Field("inputs/D")}"));
    }

    [BrowserFact]
    public async Task Changes_on_disk_and_a_stopped_server_are_noticed()
    {
        await using var screen = await Open(chromium);
        Assert.Equal("PASS", await screen.Verdict());

        screen.Served.Write("pier.yaml", Served.Pier.Replace("250 kip", "600 kip"));
        await screen.Shows("#verdict", "FAIL");
        await screen.Type(Field("inputs/Vu"), "100 kip");
        screen.Served.Write("pier.yaml", Served.Pier);
        await screen.Shows(".banner", "was changed or deleted");
        await screen.Click("#save");
        await screen.Shows(".notice", "not overwritten");
        Assert.Equal(Served.Pier, screen.Served.Read("pier.yaml"));

        await screen.Served.Stop();
        await screen.Shows(".banner", "The workbench has stopped");
        Assert.Equal(["No result"], await screen.Texts("#verdict"));
    }

    [BrowserFact]
    public async Task A_dropped_table_is_matched_checked_and_sorted_and_a_row_opens_as_a_member()
    {
        await using var screen = await Open(chromium, "");

        await screen.Drop(
            "piers.csv",
            "id,Casing,t [in],Fy [ksi],fc [ksi],a [in],Vu [kip]\nA,24,0.5,50,4,12,100\nB,24,0.5,50,4,12,600\nC,24,0.5,50,4,12,400\n"
        );
        await screen.Choose("[data-column=Casing] select", "D");
        await screen.Choose("[aria-label='Unit of Casing']", "in");
        await screen.Until("!document.querySelector('.faults, [aria-invalid=true]')");
        await screen.Click(".table-setup summary");
        await screen.Click(".rule [value='aisc-360-shear@2016']");
        await screen.Click("#check-table");
        await screen.Shows(".sorted", "498.3 kip");
        Assert.Equal(["B", "C", "A"], await screen.Texts(".sorted tbody button"));

        await screen.Click("[data-sort=member]");
        await screen.Shows(".sorted tbody tr:first-child button", "A");
        await screen.Click(".sorted tbody tr:nth-child(2) button");
        Assert.Equal("FAIL", await screen.Verdict());
        Assert.Equal(["24 in", "600 kip"], await screen.Texts($"{Field("inputs/D")}, {Field("inputs/Vu")}"));
    }

    [BrowserFact]
    public async Task A_member_is_changed_followed_and_saved_by_keyboard_alone()
    {
        await using var screen = await Open(chromium, "");
        var keyboard = screen.Page.Keyboard;

        await screen.TabTo("a.entry");
        await keyboard.PressAsync("Enter");
        await screen.TabTo(Field("inputs/Vu"));
        await keyboard.TypeAsync("600");
        await screen.TabTo(".unit-offer button");
        await keyboard.PressAsync("Enter");
        Assert.Equal("FAIL", await screen.Verdict());

        await screen.TabTo(".matrix .cell");
        await keyboard.PressAsync("Enter");
        await screen.TabTo("#trail .link:last-child");
        await keyboard.PressAsync("Enter");
        await screen.Shows("#trail h2", "498.3 kip");
        await keyboard.PressAsync("Escape");
        Assert.True(await screen.Is("document.activeElement.matches('.cell')"));

        await screen.Press("Control", "s");
        await screen.Shows(".notice", "Saved");
        Assert.Contains("Vu: 600 kip", screen.Served.Read("pier.yaml"));
    }

    [BrowserFact]
    public async Task A_study_follows_the_member_and_every_tab_fits_a_narrow_window()
    {
        await using var screen = await Open(chromium);
        await screen.Page.SetViewportAsync(new() { Width = 400, Height = 800 });

        await screen.Click("#tab-size");
        await screen.Choose("#study-input", "t");
        await screen.Type("#study-step", "1/16 in");

        // 250 kip needs As = 18.52 in², or t = 0.212 in; 400 kip needs 29.63 in², or 0.400 in.
        await screen.Shows(".outcome:not(.is-stale) .report .verdict", "0.25 in");
        await screen.Click("#tab-inputs");
        await screen.Type(Field("inputs/Vu"), "400 kip");
        await screen.Click("#tab-size");
        await screen.Shows(".outcome:not(.is-stale) .report .verdict", "0.4375 in");
        foreach (var tab in new[] { "inputs", "check", "compare", "diff", "sweep", "audit" })
        {
            await screen.Click($"#tab-{tab}");
            await screen.Until("!document.querySelector('.job')");
            Assert.True(
                await screen.Is(
                    "[...document.querySelectorAll('html, .form, .results')].every(each => each.scrollWidth <= each.clientWidth)"
                ),
                tab
            );
        }
    }
}
