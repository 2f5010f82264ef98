#pragma once

#include "models/geo/viewport.h"
#include <QColor>
#include <QString>

class QPainter;

/// What a map shows besides its content.
namespace meshdeck::ui {

/// Lines of latitude and longitude, with their degrees.
void paintGraticule(QPainter& painter, const geo::Viewport& viewport);
/// Along the bottom: a scale bar, the position of the pointer, and whose map it is.
void paintFooter(QPainter& painter, const geo::Viewport& viewport, geo::Position pointed, const QString& attribution);
void paintCrosshair(QPainter& painter, QPointF at);
/// A line of text on a plate, whose lower edge has its middle at the point.
void paintCallout(QPainter& painter, QPointF at, const QString& text, const QColor& color);

} // namespace meshdeck::ui
