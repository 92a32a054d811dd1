using System.Net;
using System.Net.Sockets;
using CompositeShear.Rules;
using CompositeShear.Workbench.Files;
using CompositeShear.Workbench.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CompositeShear.Workbench;

/// <summary>A running workbench, which serves one folder to a browser on this computer.</summary>
internal sealed class WorkbenchServer : IAsyncDisposable
{
    /// <summary>A browser keeps unsaved work by port, so each run tries the same one first.</summary>
    public const int UsualPort = 7360;

    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(1);

    private readonly WebApplication _application;

    private WorkbenchServer(WebApplication application, string token)
    {
        _application = application;
        Address = new Uri($"{application.Urls.Single()}/{token}/");
    }

    /// <summary>The address of the page, with this run's token.</summary>
    public Uri Address { get; }

    /// <param name="folder">The only folder that is read and written.</param>
    /// <param name="library">The rules to which those of the folder are added.</param>
    /// <param name="port">The port; 0 for any that is free, and null for the usual one if it is free.</param>
    /// <exception cref="InputException">The port cannot be used.</exception>
    public static async Task<WorkbenchServer> Start(WorkFolder folder, RuleLibrary library, int? port)
    {
        var guard = new RequestGuard();
        var application = Build(port ?? UsualPort);
        application.Use(guard.Admit);
        application.Run(new Routes(folder, new FolderReader(folder, library)).Answer);
        try
        {
            await application.StartAsync();
            return new WorkbenchServer(application, guard.Token);
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            await application.DisposeAsync();
            return port is null
                ? await Start(folder, library, 0)
                : throw new InputException(
                    $"Port {port} is in use or reserved. Give another port, or leave --port out to use a free one.",
                    new Location("--port")
                );
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(ShutdownTimeout);
        await _application.StopAsync(patience.Token);
        await _application.DisposeAsync();
    }

    /// <summary>The empty builder reads no settings file and no environment variable, so nothing can add an address.</summary>
    private static WebApplication Build(int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = RequestLimits.BodyBytes;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        return builder.Build();
    }

    /// <summary>Leaves Ctrl-C to whoever started the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
