#pragma once

#include "models/api/devices.pb.h"
#include "ui/widgets/theme.h"

#include <QIcon>
#include <functional>

namespace meshdeck::ui {

/// One of resources/icons, drawn in a colour of the theme in use. A checked button shows it in the accent colour.
[[nodiscard]] QIcon icon(const QString& name, QColor Colors::* tint = &Colors::muted);

[[nodiscard]] QColor stateColor(api::Device::State state);
/// The shape of a state's icon around the origin, about 10 units wide, in this colour.
void drawStateShape(QPainter& painter, api::Device::State state, const QColor& color);
/// A disc for Up, a triangle for Registering, a diamond for Down and a ring for Unheard.
[[nodiscard]] QIcon stateIcon(api::Device::State state);
/// A legend's square.
[[nodiscard]] QIcon swatchIcon(const std::function<QColor()>& color);

} // namespace meshdeck::ui
