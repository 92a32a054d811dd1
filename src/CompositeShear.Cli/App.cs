using System.CommandLine;
using CompositeShear.Rules;

namespace CompositeShear.Cli;

/// <summary>Arguments in, exit code out.</summary>
internal static class App
{
    /// <summary>Runs a command line, and turns whatever it throws into a message and an exit code.</summary>
    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        try
        {
            var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
            return Dispatch(CommandTree.Root.Parse(args.Count == 0 ? ["--help"] : args, configuration), terminal);
        }
        catch (Exception) when (terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Say("Stopped. No file was changed.");
            return ExitCode.Interrupted;
        }
        catch (InputException exception)
        {
            exception.Problems.ToList().ForEach(problem => terminal.Say($"error: {problem}"));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            terminal.Say($"error: A file could not be read or written: {exception.Message}");
        }
        catch (Exception exception)
        {
            terminal.Say(
                $"error: This is a fault in cshear, not in your input. Please report it with the files that you used. {exception.GetType().Name}: {exception.Message}"
            );
        }

        return ExitCode.BadInput;
    }

    private static int Dispatch(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Errors.Count == 0 && parsed.Action is not null && parsed.Action != command.Action)
        {
            using var help = new StringWriter { NewLine = "\n" };
            parsed.Invoke(new InvocationConfiguration { Output = help });
            terminal.Print(help.ToString());
            return ExitCode.Done;
        }

        var name =
            command is RootCommand ? ""
            : command.Parents.First() is RootCommand ? $" {command.Name}"
            : $" {command.Parents.First().Name} {command.Name}";
        return Misuse(parsed, command) is { } problem
            ? throw new InputException($"{problem} See 'cshear{name} --help'.")
            : ((Verb)command).Run(new Invocation(parsed, terminal));
    }

    /// <summary>What is wrong with the command line, or null.</summary>
    private static string? Misuse(ParseResult parsed, Command command)
    {
        var words = command
            .Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
        if (words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } stray)
        {
            return $"There is no option '{Spelling.Shorten(stray)}'. {Spelling.Suggest(stray.Split('=')[0], command.Options.Select(option => option.Name))}";
        }

        if (command is not Verb)
        {
            var known = command.Subcommands.Select(subcommand => subcommand.Name);
            return parsed.UnmatchedTokens is [var typed, ..]
                ? $"There is no command '{Spelling.Shorten(typed)}'. {Spelling.Suggest(typed, known)}"
                : $"Name a command. {Spelling.Suggest("", known)}";
        }

        return parsed.Errors.Count == 0
            ? null
            : string.Join(
                ' ',
                parsed.Errors.Select(error =>
                    error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)
                )
            );
    }
}
