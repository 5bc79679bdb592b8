namespace Tailsim.Studies.Files;

/// <summary>The state of a file whose name tailsim wants to write.</summary>
internal enum FileState
{
    Absent,

    /// <summary>As tailsim wrote it, so it may be replaced or deleted.</summary>
    Ours,

    /// <summary>Written by tailsim and changed since, or perhaps so. It is kept under another name before it is replaced.</summary>
    Edited,

    /// <summary>Anything else, folders and links included. It is never touched.</summary>
    Foreign,
}
