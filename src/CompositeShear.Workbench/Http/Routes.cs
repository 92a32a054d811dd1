using System.Text.Json;
using CompositeShear.Rules;
using CompositeShear.Workbench.Drafts;
using CompositeShear.Workbench.Files;
using CompositeShear.Workbench.Results;
using CompositeShear.Workbench.Tables;
using Microsoft.AspNetCore.Http;

namespace CompositeShear.Workbench.Http;

/// <summary>What each address answers. A GET gives one of the page's own files, and everything else is a POST.</summary>
internal sealed class Routes(WorkFolder folder, FolderReader reader)
{
    private readonly TableRoutes _tables = new(reader);
    private readonly MemberStore _store = new(folder);

    private FolderRules Rules => reader.Read().Rules;

    /// <summary>Answers a request, and turns whatever that throws into a refusal.</summary>
    public async Task Answer(HttpContext context)
    {
        var exchange = new Exchange(context);
        var name = context.Request.Path.Value![1..];
        try
        {
            await (HttpMethods.IsPost(context.Request.Method) ? Act(exchange, name) : SendAsset(exchange, name));
        }
        catch (Exception) when (exchange.Cancellation.IsCancellationRequested)
        {
            // Nobody is waiting for an answer.
        }
        catch (InputException exception)
        {
            await exchange.Refuse(StatusCodes.Status422UnprocessableEntity, Fault.Of(exception.Problems));
        }
        catch (BadHttpRequestException exception) when (exception.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            await exchange.Refuse(
                exception.StatusCode,
                $"This is too large. The workbench takes a table of up to {RequestLimits.TableBytes >> 20} MB, and anything else up to "
                    + $"{RequestLimits.BodyBytes >> 20} MB. Use 'cshear batch' for more."
            );
        }
        catch (Exception exception) when (exception is JsonException or BadHttpRequestException)
        {
            await exchange.Refuse(StatusCodes.Status400BadRequest, "The request cannot be read. Reload the page.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            await exchange.Refuse(
                StatusCodes.Status409Conflict,
                $"A file could not be read or written: {exception.Message}"
            );
        }
        catch (Exception exception)
        {
            await exchange.Refuse(
                StatusCodes.Status500InternalServerError,
                $"This is a fault in cshear, not in your input. Please report it. {exception.GetType().Name}: {exception.Message}"
            );
        }
    }

    private static Task SendAsset(Exchange exchange, string name) =>
        Assets.Find(name.Length == 0 ? "index.html" : name) is { } asset
            ? exchange.Send(asset.Bytes, asset.MediaType)
            : NotFound(exchange);

    private static Task NotFound(Exchange exchange) =>
        exchange.Refuse(StatusCodes.Status404NotFound, "There is nothing at this address.");

    private static OpenedMember Example(string name) =>
        Sample.Examples.TryGetValue(name, out var text)
            ? new OpenedMember(name, null, text)
            : throw new InputException("There is no such example.");

    private Task Act(Exchange exchange, string name) =>
        name switch
        {
            "api/start" => exchange.Send(StartPage.Of(folder, reader.Read())),
            "api/pulse" => exchange.Reply<PulseRequest>(request => Pulse(request.Name)),
            "api/new" => exchange.Reply<NewRequest>(NewMember),
            "api/example" => exchange.Reply<NameRequest>(request => Example(request.Name)),
            "api/open" => exchange.Reply<NameRequest>(request => _store.Open(request.Name)),
            "api/save" => exchange.Reply<SaveRequest>(_store.Save),
            "api/check" => exchange.Reply<CheckRequest>(request => LiveCheck.Of(folder, Rules, request)),
            "api/study" => RunStudy(exchange),
            "api/download" => DownloadStudy(exchange),
            "api/paste" => exchange.Reply<PasteRequest>(request => PastedLoads.Of(folder, Rules, request)),
            "api/table/upload" => _tables.Upload(exchange),
            "api/table/columns" => _tables.Describe(exchange),
            "api/table/check" => _tables.Check(exchange),
            "api/table/member" => _tables.Open(exchange),
            "api/table/download" => _tables.Save(exchange),
            _ => NotFound(exchange),
        };

    private async Task RunStudy(Exchange exchange)
    {
        var study = new MemberStudy(folder, Rules, await exchange.Read<StudyRequest>(), exchange.Cancellation);
        await exchange.SendJob(_ => study.Answer());
    }

    private async Task DownloadStudy(Exchange exchange)
    {
        var request = await exchange.Read<StudyDownload>();
        var report = new MemberStudy(folder, Rules, request.Of, exchange.Cancellation).Run().Report;
        await exchange.Send(Download.Render(report, request.Format, exchange.Cancellation), Download.MediaType);
    }

    private OpenedMember NewMember(NewRequest request) =>
        new("member.yaml", null, Sample.TextOf(Rules.Library, request.Kind, request.Units));

    private PulseAnswer Pulse(string? name)
    {
        var contents = reader.Read();
        var files = RuleFile.Hash(string.Join('\n', contents.Files.Select(file => file.Stamp.Version)));
        var version = name is null ? null : new ProblemList().Try(default, () => _store.VersionOf(name)!);
        return new PulseAnswer(contents.Rules.Version, files, version);
    }

    private sealed record StudyDownload(StudyRequest Of, string Format);

    private sealed record NameRequest(string Name);

    private sealed record NewRequest(string Kind, UnitSystem? Units = null);

    /// <summary>The page asks every few seconds what has changed on disk. It names the member file that it has open.</summary>
    private sealed record PulseRequest(string? Name = null);

    private sealed record PulseAnswer(string RulesVersion, string FilesVersion, string? MemberVersion);
}
