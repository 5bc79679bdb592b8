using System.Text;

namespace Tailsim.Files;

/// <summary>Reads the bytes that are not UTF-8 as Windows-1252, since a file that two programs have edited can hold both.</summary>
internal sealed class WindowsFallback : DecoderFallback
{
    // An invalid UTF-8 sequence has at most three bytes.
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Characters();

    private sealed class Characters : DecoderFallbackBuffer
    {
        private string text = "";
        private int given;

        public override int Remaining => text.Length - given;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            text = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown);
            given = 0;
            return true;
        }

        public override char GetNextChar()
        {
            if (Remaining == 0)
            {
                return '\0';
            }

            given++;
            return text[given - 1];
        }

        public override bool MovePrevious()
        {
            bool canMove = given > 0;
            given -= canMove ? 1 : 0;
            return canMove;
        }
    }
}
