using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Tailsim.Scripts.Processes;

/// <summary>Has Windows end the interpreters when this process ends in any way. Elsewhere each has a watchdog.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsJob
{
    // Of JOBOBJECT_EXTENDED_LIMIT_INFORMATION, in winnt.h.
    private const int ExtendedLimitClass = 9;
    private const int LimitFlagsOffset = 16;
    private const int KillOnJobClose = 0x2000;

    private static readonly Lazy<nint> Job = new(Create);

    public static void Add(Process process) => Require(AssignProcessToJobObject(Job.Value, process.Handle) != 0 || process.HasExited);

    private static nint Create()
    {
        nint job = CreateJobObjectW(0, 0);
        byte[] limits = new byte[Environment.Is64BitProcess ? 144 : 112];
        BinaryPrimitives.WriteInt32LittleEndian(limits.AsSpan(LimitFlagsOffset), KillOnJobClose);
        Require(job != 0 && SetInformationJobObject(job, ExtendedLimitClass, limits, limits.Length) != 0);
        return job;
    }

    private static void Require(bool succeeded)
    {
        if (!succeeded)
        {
            throw new Win32Exception();
        }
    }

    [DllImport("kernel32", SetLastError = true)]
    private static extern nint CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32", SetLastError = true)]
    private static extern int SetInformationJobObject(nint job, int informationClass, byte[] information, int length);

    [DllImport("kernel32", SetLastError = true)]
    private static extern int AssignProcessToJobObject(nint job, nint process);
}
