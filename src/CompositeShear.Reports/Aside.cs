using System.Runtime.ExceptionServices;

namespace CompositeShear.Reports;

/// <summary>Work that goes on beside the caller's own, on a thread of its own: the thread pool takes longer to start than the work to do.</summary>
internal sealed class Aside<T>
    where T : class
{
    private readonly Thread _thread;
    private T? _result;
    private ExceptionDispatchInfo? _fault;

    public Aside(Func<T> work)
    {
        _thread = new Thread(() =>
        {
            try
            {
                _result = work();
            }
            catch (Exception exception)
            {
                _fault = ExceptionDispatchInfo.Capture(exception);
            }
        }, 8 << 20)
        { IsBackground = true };
        _thread.Start();
    }

    /// <summary>Waits for the work, and gives what it gave or throws what it threw.</summary>
    public T Finish()
    {
        _thread.Join();
        _fault?.Throw();
        return _result!;
    }
}
