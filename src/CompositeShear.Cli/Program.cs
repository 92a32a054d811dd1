using CompositeShear.Cli;
using CompositeShear.Cli.Native;

if (args is ["check", ..] && NativeCheck.TryRun(args) is { } exitCode)
{
    return exitCode;
}

var terminal = new Lazy<Terminal>(SystemTerminal.Open);
if (args is ["check" or "compare", ..])
{
    // A check compiles no formula, and YamlDotNet's two regular expressions take longer to compile than to interpret.
    AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", false);
    Rehearsal.Begin(terminal);
}

return App.Run(args, terminal);
