#include "ui/widgets/icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace meshdeck::ui {
namespace {

/// Draws when asked, so that an icon is sharp at any scale and follows a change of theme.
class PaintedIcon final : public QIconEngine {
public:
    using Paint = std::function<void(QPainter&, const QRectF&, QIcon::Mode, QIcon::State)>;

    explicit PaintedIcon(Paint paint) : m_paint(std::move(paint)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        m_paint(*painter, rect, mode, state);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        if (size.isEmpty())
            return {};
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new PaintedIcon(m_paint); }

private:
    Paint m_paint;
};

} // namespace

QIcon icon(const QString& name, QColor Colors::* tint)
{
    QFile file(":/icons/" + name + ".svg");
    const QByteArray svg = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return QIcon(
        new PaintedIcon([svg, tint](QPainter& painter, const QRectF& rect, QIcon::Mode mode, QIcon::State state) {
            const QColor color = state == QIcon::On ? colors().accent : colors().*tint;
            painter.setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
            QSvgRenderer(QByteArray(svg).replace("currentColor", color.name().toLatin1())).render(&painter, rect);
        }));
}

QIcon swatchIcon(const std::function<QColor()>& color)
{
    return QIcon(new PaintedIcon([color](QPainter& painter, const QRectF& rect, QIcon::Mode, QIcon::State) {
        const double inset = rect.height() / 5;
        painter.setPen(Qt::NoPen);
        painter.setBrush(color());
        painter.drawRoundedRect(rect.adjusted(inset, inset, -inset, -inset), 2, 2);
    }));
}

QColor stateColor(api::Device::State state)
{
    switch (state) {
    case api::Device::UP: return colors().up;
    case api::Device::REGISTERING: return colors().registering;
    case api::Device::DOWN: return colors().down;
    default: return colors().unheard;
    }
}

void drawStateShape(QPainter& painter, api::Device::State state, const QColor& color)
{
    painter.setBrush(color);
    if (state == api::Device::UP) {
        painter.drawEllipse(QPointF(), 4.2, 4.2);
    } else if (state == api::Device::REGISTERING) {
        painter.drawPolygon(QPolygonF({{0, -4.8}, {5.2, 4.2}, {-5.2, 4.2}}));
    } else if (state == api::Device::DOWN) {
        painter.drawPolygon(QPolygonF({{0, -5.4}, {5.4, 0}, {0, 5.4}, {-5.4, 0}}));
    } else {
        painter.setPen(QPen(color, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(), 3.6, 3.6);
    }
}

QIcon stateIcon(api::Device::State state)
{
    return QIcon(new PaintedIcon([state](QPainter& painter, const QRectF& rect, QIcon::Mode, QIcon::State) {
        painter.translate(rect.center());
        painter.scale(rect.height() / 16, rect.height() / 16);
        painter.setPen(Qt::NoPen);
        drawStateShape(painter, state, stateColor(state));
    }));
}

} // namespace meshdeck::ui
