using System.Globalization;

namespace Tailsim.Exhibits.Tables;

/// <summary>An accent, with its commands in text and in mathematics. Null where LaTeX has no such command.</summary>
internal sealed record LatexAccent(string? InText, string? InMath);

/// <summary>How LaTeX, with no package, spells the characters that pdfLaTeX cannot read.</summary>
internal static class LatexSymbols
{
    /// <summary>The characters beyond ASCII that pdfLaTeX reads as they are.</summary>
    public const string Readable =
        "¡£§©ª®¶º¼½¾¿–—‘’“”…†‡•€™ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
        + "ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĲĳĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽž"
        + "ǍǎǏǐǑǒǓǔȘșȚț¢¥¤¦¨¯´¸‰";

    /// <summary>The characters that pdfLaTeX reads only in the font encoding T1.</summary>
    public const string ReadableInT1 = "ÐðÞþĐđĄąĘęĮįŲųŊŋ«»‹›‚„";

    public static IReadOnlyDictionary<string, string> InText { get; } =
        Pairs(
            @"& \& % \% $ \$ # \# _ \_ { \{ } \} \ \textbackslash{} ~ \textasciitilde{} ^ \textasciicircum{} [ {[} ] {]} * {*}",
            "\u00A0 ~ \u2009 \\, \u202F \\, \u2002 \\enspace{} \u2003 \\quad{} \u00AD \\- ‐ - ‑ - ‒ -- ⁄ / ∕ / ﬁ fi ﬂ fl ﬀ ff ﬃ ffi ﬄ ffl",
            "⅓ 1/3 ⅔ 2/3 ⅕ 1/5 ⅙ 1/6 ⅛ 1/8 ⅜ 3/8 ⅝ 5/8 ⅞ 7/8"
        );

    public static IReadOnlyDictionary<string, string> InMath { get; } =
        Pairs(
            @"α \alpha β \beta γ \gamma δ \delta ε \varepsilon ϵ \epsilon ζ \zeta η \eta θ \theta ϑ \vartheta ι \iota κ \kappa ϰ \kappa",
            @"λ \lambda μ \mu µ \mu ν \nu ξ \xi ο o π \pi ϖ \varpi ρ \rho ϱ \varrho σ \sigma ς \varsigma τ \tau υ \upsilon φ \phi ϕ \phi",
            @"χ \chi ψ \psi ω \omega Γ \Gamma Δ \Delta ∆ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega",
            @"Α \mathrm{A} Β \mathrm{B} Ε \mathrm{E} Ζ \mathrm{Z} Η \mathrm{H} Ι \mathrm{I} Κ \mathrm{K} Μ \mathrm{M} Ν \mathrm{N}",
            @"Ο \mathrm{O} Ρ \mathrm{P} Τ \mathrm{T} Χ \mathrm{X} ℝ \mathbf{R} ℕ \mathbf{N} ℤ \mathbf{Z} ℙ \mathbf{P} 𝔼 \mathbf{E} ℓ \ell",
            @"< < > > | | − - ± \pm ∓ \mp · \cdot ⋅ \cdot × \times ÷ \div ∗ \ast ⋆ \star ∘ \circ ° {}^\circ ′ {}' ″ {}'' √ \surd ∞ \infty",
            @"≤ \le ⩽ \le ≥ \ge ⩾ \ge ≠ \ne ≈ \approx ≃ \simeq ≅ \cong ∼ \sim ≍ \asymp ≡ \equiv ∝ \propto ≪ \ll ≫ \gg ≔ := ⊥ \perp",
            @"∈ \in ∉ \notin ∋ \ni ⊂ \subset ⊆ \subseteq ⊃ \supset ⊇ \supseteq ∪ \cup ∩ \cap ∅ \emptyset ∖ \setminus ∧ \wedge ∨ \vee",
            @"¬ \neg ∀ \forall ∃ \exists ∑ \sum ∏ \prod ∫ \int ∂ \partial ∇ \nabla ⊕ \oplus ⊗ \otimes ⋯ \cdots ∣ \mid ∥ \parallel ‖ \|",
            @"→ \to ← \gets ↔ \leftrightarrow ↑ \uparrow ↓ \downarrow ↗ \nearrow ↘ \searrow ↦ \mapsto ⇒ \Rightarrow ⇐ \Leftarrow",
            @"⇔ \Leftrightarrow ⌊ \lfloor ⌋ \rfloor ⌈ \lceil ⌉ \rceil ⟨ \langle ⟩ \rangle"
        );

    public static IReadOnlyDictionary<string, string> Superscripts { get; } =
        Each(
            "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵅᵝᵞᵟᶿᵠᵡ",
            "0123456789+-=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWαβγδθφχ"
        );

    public static IReadOnlyDictionary<string, string> Subscripts { get; } =
        Each("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ", "0123456789+-=()aehijklmnoprstuvxβγρφχ");

    /// <summary>The accents, keyed by their combining characters.</summary>
    public static IReadOnlyDictionary<char, LatexAccent> Accents { get; } =
        new Dictionary<char, LatexAccent>
        {
            ['\u0300'] = new(@"\`", @"\grave"),
            ['\u0301'] = new(@"\'", @"\acute"),
            ['\u0302'] = new(@"\^", @"\hat"),
            ['\u0303'] = new(@"\~", @"\tilde"),
            ['\u0304'] = new(@"\=", @"\bar"),
            ['\u0305'] = new(null, @"\overline"),
            ['\u0306'] = new(@"\u", @"\breve"),
            ['\u0307'] = new(@"\.", @"\dot"),
            ['\u0308'] = new("\\\"", @"\ddot"),
            ['\u030A'] = new(@"\r", @"\mathring"),
            ['\u030B'] = new(@"\H", null),
            ['\u030C'] = new(@"\v", @"\check"),
            ['\u0323'] = new(@"\d", null),
            ['\u0327'] = new(@"\c", null),
            ['\u0331'] = new(@"\b", @"\underline"),
            ['\u0332'] = new(null, @"\underline"),
            ['\u20D7'] = new(null, @"\vec"),
        };

    /// <summary>Accented letters, as the letter and the combining character. Without ICU, .NET cannot take them apart.</summary>
    public static IReadOnlyDictionary<string, string> Composed { get; } =
        new (char Accent, string Composed, string Letters)[]
        {
            ('\u0300', "ǸǹẀẁỲỳ", "NnWwYy"),
            ('\u0301', "ǴǵάέήίόύώḰḱḾḿṔṕẂẃ", "GgαεηιουωKkMmPpWw"),
            ('\u0302', "Ẑẑ", "Zz"),
            ('\u0303', "ṼṽẼẽỸỹ", "VvEeYy"),
            ('\u0304', "ȲȳḠḡᾱῑῡ", "YyGgαιυ"),
            ('\u0307', "ȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṪṫẆẇẊẋẎẏ", "AaOoBbDdFfHhMmNnPpRrSsTtWwXxYy"),
            ('\u0308', "ϊϋḦḧẄẅẌẍẗ", "ιυHhWwXxt"),
            ('\u030A', "ẘẙ", "wy"),
            ('\u030C', "ǦǧǨǩǰȞȟ", "GgKkjHh"),
            ('\u0323', "ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỤụỴỵ", "BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoUuYy"),
            ('\u0327', "ȨȩḐḑḨḩ", "EeDdHh"),
            ('\u0331', "ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ", "BbDdKkLlNnRrTtZzh"),
        }
            .SelectMany(set => set.Composed.Zip(set.Letters, (composed, letter) => ($"{composed}", $"{letter}{set.Accent}")))
            .ToDictionary();

    /// <summary>Marks that have no width, such as a joiner or a variation selector.</summary>
    public static bool IsInvisible(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.Format || c is >= '\uFE00' and <= '\uFE0F';

    /// <summary>Reads lines in which characters alternate with their LaTeX spellings, separated by spaces.</summary>
    private static Dictionary<string, string> Pairs(params string[] lines) =>
        lines.SelectMany(line => line.Split(' ')).Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static Dictionary<string, string> Each(string scripts, string letters) =>
        scripts.Zip(letters).ToDictionary(pair => $"{pair.First}", pair => InMath.GetValueOrDefault($"{pair.Second}", $"{pair.Second}"));
}
