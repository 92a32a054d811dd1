using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using CompositeShear.Mechanics;
using CompositeShear.Rules;
using CompositeShear.Workbench;
using CompositeShear.Workbench.Files;

namespace CompositeShear.Cli.Commands;

internal sealed class ServeCommand()
    : Verb(
        "serve",
        "Open the workbench, to edit and check members in your web browser. Everything stays on this computer.",
        Folder,
        Port,
        NoOpen
    )
{
    private static readonly Argument<string?> Folder = new("FOLDER")
    {
        Description = "The folder of member files and rule files. Default: the current one.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Port = new("--port")
    {
        HelpName = "N",
        Description =
            $"The port number in the workbench's address, or 0 for any free port. Default: {WorkbenchServer.UsualPort} if it is free.",
    };

    private static readonly Option<bool> NoOpen = new("--no-open")
    {
        Description = "Print the workbench's address without opening a browser.",
    };

    public override int Run(Invocation call)
    {
        Serve(call).GetAwaiter().GetResult();
        call.Terminal.Say("The workbench has stopped.");
        return ExitCode.Done;
    }

    private static async Task Serve(Invocation call)
    {
        var terminal = call.Terminal;
        var folder = new WorkFolder(call.Get(Folder) ?? ".");
        await using var server = await WorkbenchServer.Start(folder, BuiltIn.Library, ReadPort(call.Get(Port)));
        terminal.PrintLines([server.Address.AbsoluteUri]);
        terminal.Output.Flush();
        terminal.Say($"The workbench for {folder.Root} is running at the address above. Press Ctrl-C to stop it.");
        if (!call.Get(NoOpen) && !OpenBrowser(server.Address))
        {
            terminal.Say("No browser could be opened. Copy the address above into your browser.");
        }

        await Task.Delay(Timeout.Infinite, terminal.Cancellation)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static int? ReadPort(string? text)
    {
        if (text is null)
        {
            return null;
        }

        return ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            ? port
            : throw new InputException("Give a whole number from 0 to 65535.", new Location(Port.Name));
    }

    private static bool OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
