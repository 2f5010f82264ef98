#pragma once

#include <QColor>

namespace meshdeck::ui {

/// The one spacing scale.
namespace space {
constexpr int xs = 4, s = 8, m = 12, l = 16, xl = 24;
}

struct Colors {
    QColor window, surface, hover, border, outline, text, muted;
    QColor accent, primary, pressed, selection, alert;
    /// They stay apart under red-green colour blindness, and each always comes with its own shape and word.
    QColor up, registering, down, unheard;
};

enum class Theme { System, Light, Dark };

/// Those of the theme in use.
[[nodiscard]] const Colors& colors();
/// Light or dark.
[[nodiscard]] const Colors& colorsOf(Theme theme);
[[nodiscard]] bool isDarkTheme();

void applyTheme(Theme theme);
/// The operator's choice, kept for this user on this machine.
[[nodiscard]] Theme savedTheme();
void saveTheme(Theme theme);

} // namespace meshdeck::ui
