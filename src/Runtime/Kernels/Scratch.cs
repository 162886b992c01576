using System.ComponentModel;

namespace GasStandards.Kernels;

/// <summary>
/// Working memory of one thread, which holds whatever its last use left. On the stack its kilobytes would be cleared in
/// every call, and that takes a tenth of the time.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scratch
{
    /// <summary>This thread's one value of a type.</summary>
    public static ref T Of<T>()
        where T : struct => ref Holder<T>.Value;

    private static class Holder<T>
        where T : struct
    {
        [ThreadStatic]
        public static T Value;
    }
}
