#include "ui/firmware/timeline.h"

#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/stage_colors.h"

#include "models/api/rollout_state.h"
#include "models/views/calendar_spans.h"
#include "ui/widgets/icons.h"
#include <QPainter>

namespace meshdeck::ui {
namespace {

QDateTime localTime(Instant time)
{
    return QDateTime::fromMSecsSinceEpoch(unixMillis(time));
}

} // namespace

void Timeline::paintAxis(QPainter& painter) const
{
    // Ticks are laid on the wall clock, so a day on which it changes is drawn as long as it is.
    static constexpr std::array steps{1, 5, 10, 30, 60, 180, 360, 720, 1440, 3 * 1440, 7 * 1440};
    const auto* step = std::find_if(steps.begin(), steps.end() - 1,
                                    [this](int minutes) { return xOf(start() + 1min * minutes) - namesWidth >= 72; });
    painter.setPen(colors().muted);
    painter.drawText(QRect(space::s, 0, namesWidth, axisHeight), Qt::AlignVCenter,
                     QLocale().toString(localTime(start()).date(), "MMMM yyyy") + " · " +
                         localTime(start()).timeZoneAbbreviation());
    painter.setClipRect(namesWidth, 0, width(), height());
    for (QDate day = localTime(start()).date(); day <= localTime(start() + m_span).date(); day = day.addDays(1)) {
        for (int minute = 0; minute < 1440 && day.toJulianDay() % std::max(*step / 1440, 1) == 0; minute += *step) {
            const QDateTime tick(day, QTime(minute / 60, minute % 60));
            const int x = xOf(fromUnixMillis(tick.toMSecsSinceEpoch()));
            if (!tick.isValid() || x < namesWidth || x > width())
                continue;
            painter.setPen(minute == 0 ? colors().outline : colors().border);
            painter.drawLine(x, space::xs, x, height());
            painter.setPen(minute == 0 ? colors().text : colors().muted);
            if (x + 64 < width())
                painter.drawText(QRect(x + space::xs, 0, 90, axisHeight), Qt::AlignVCenter,
                                 QLocale().toString(tick, minute == 0 ? "ddd d MMM" : "HH:mm"));
        }
    }
}

void Timeline::paintName(QPainter& painter, const api::Rollout& rollout, const QRect& row) const
{
    const QRect text(space::s, row.top() + 3, namesWidth - space::xl, 18);
    const bool clashes = !clashesOf(rollout, comingMonths()).empty();
    if (clashes)
        icon("warning", &Colors::down).paint(&painter, QRect(text.right() - 16, text.top(), 16, 18));
    const QString state = views::stateName(rollout);
    painter.setPen(colors().text);
    painter.drawText(text, Qt::AlignVCenter,
                     fontMetrics().elidedText(views::shown(rollout.plan().name()), Qt::ElideRight,
                                              text.width() - (clashes ? 20 : 0)));
    painter.setPen(rolloutColor(rollout));
    painter.drawText(text.translated(0, 18), Qt::AlignVCenter, state);
    painter.setPen(colors().muted);
    painter.drawText(
        text.translated(0, 18), Qt::AlignVCenter | Qt::AlignRight,
        tr("%1 of %2").arg(formatCount(rollout.devices().succeeded()), formatCount(rollout.devices().total())));
}

void Timeline::paintTrack(QPainter& painter, const api::Rollout& rollout, const QRect& row) const
{
    const Instant now = wallClock();
    const auto bar = [&](Instant from, Instant to, const QColor& color) {
        const QRect whole(xOf(from), row.center().y() - 5, std::max(xOf(to) - xOf(from), 3), 12);
        painter.setBrush(blend(colors().surface, color, 0.4F)); // What is still to come is paler.
        painter.drawRoundedRect(whole, 3, 3);
        painter.setBrush(color);
        if (from < now)
            painter.drawRoundedRect(
                QRect(whole.topLeft(), QPoint(std::min(whole.right(), xOf(now) + 1), whole.bottom())), 3, 3);
    };

    painter.setPen(Qt::NoPen);
    QColor tint = colors().registering;
    tint.setAlpha(36);
    for (const Span open : views::windowSpans(rollout, {std::max(now, start()), shown().end}))
        painter.fillRect(stripOf(open, row.top() + 2, row.height() - 4), tint);
    for (const Span sending : views::transferSpans(rollout, shown(), now))
        bar(sending.start, sending.end, colors().accent);
    for (const Clash& clash : clashesOf(rollout, shown())) {
        for (const Span both : clash.spans)
            painter.fillRect(stripOf(both, row.center().y() + 9, 3), colors().down);
    }

    const bool hasStopped = api::hasEnded(rollout) || rollout.state() == api::Rollout::HALTED;
    for (const auto& [wave, time] : views::waveSpans(rollout, now)) {
        painter.setPen(Qt::NoPen);
        bar(time.start, time.end, hasStopped ? rolloutColor(rollout) : colors().registering);
        const QRect own = stripOf(time, row.top(), 16);
        const QString name = waveLabel(rollout, wave);
        if (own.width() > 6) // A gap sets it off from the one before.
            painter.fillRect(own.left() - 1, row.center().y() - 5, 2, 12,
                             rollout.id() == m_selected ? colors().selection : colors().surface);
        painter.setPen(colors().muted);
        if (const QRect seen = own & QRect(namesWidth, own.top(), width(), own.height());
            seen.width() > fontMetrics().horizontalAdvance(name) + space::l)
            painter.drawText(seen.adjusted(space::m, 0, 0, 0), Qt::AlignVCenter, name);
    }
}

void Timeline::paintSilences(QPainter& painter) const
{
    for (const api::Silence& silence : m_silences.silences()) {
        for (const Span silent : views::silenceSpans(silence, shown())) {
            painter.fillRect(stripOf(silent, axisHeight, height()), QBrush(colors().outline, Qt::BDiagPattern));
            painter.fillRect(stripOf(silent, axisHeight - 3, 3), colors().unheard);
        }
    }
}

void Timeline::paintActivation(QPainter& painter, const api::Rollout& rollout, const QRect& row) const
{
    const bool isDragged = m_draggedTo && rollout.id() == m_selected;
    const auto time = isDragged ? m_draggedTo : movableActivation(rollout);
    if (!time)
        return;
    const bool isByHand = rollout.plan().manual() && !isDragged;
    const QPointF centre(xOf(*time), row.center().y() + 1);
    painter.setPen(QPen(isByHand ? colors().registering : colors().surface, 1.5));
    painter.setBrush(isByHand ? colors().surface : colors().registering);
    painter.drawPolygon(QPolygonF({{0, -9}, {9, 0}, {0, 9}, {-9, 0}}).translated(centre));

    // Beside the bar that follows it, or before it if there is no room. One out of view is named at the edge.
    const QString text = isByHand ? tr("By hand") : views::timeIn(rollout.plan(), unixMillis(*time));
    const int textWidth = fontMetrics().horizontalAdvance(text);
    int left =
        std::max(xOf(*time) + space::s, isDragged ? 0 : xOf(fromUnixMillis(rollout.forecast().end_ms()))) + space::s;
    if (left + textWidth > row.right())
        left = std::min(xOf(*time), row.right()) - space::l - textWidth;
    painter.setPen(colors().text);
    painter.drawText(QRect(left, row.top(), textWidth + 2, row.height()), Qt::AlignVCenter, text);
}

void Timeline::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    const QRect rows(0, axisHeight, width(), height());
    if (selected()) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setClipRect(rows);
        painter.setPen(hasFocus() ? QPen(colors().accent) : QPen(Qt::NoPen));
        painter.setBrush(colors().selection);
        painter.drawRoundedRect(QRectF(rowRect(rowOf(m_selected))).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
    painter.setClipping(false);
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintAxis(painter);
    paintSilences(painter);
    painter.setPen(colors().muted);
    painter.drawLine(xOf(wallClock()), axisHeight, xOf(wallClock()), height());

    painter.setRenderHint(QPainter::Antialiasing);
    for (int position = 0; const api::Rollout& rollout : m_rollouts) {
        const QRect row = rowRect(position++);
        if (!row.intersects(rows))
            continue;
        painter.setClipRect(rows);
        paintName(painter, rollout, row);
        painter.setClipRect(rows.adjusted(namesWidth, 0, 0, 0));
        paintTrack(painter, rollout, row);
        paintActivation(painter, rollout, row);
    }
}

} // namespace meshdeck::ui
