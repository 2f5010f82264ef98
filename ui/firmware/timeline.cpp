#include "ui/firmware/timeline.h"

#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/stage_colors.h"

#include "models/api/rollout_state.h"
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace meshdeck::ui {

namespace {

constexpr int namesWidth = 232;
constexpr int axisHeight = 24;
constexpr int trackHeight = 42;

QDateTime localTime(Instant time)
{
    return QDateTime::fromMSecsSinceEpoch(unixMillis(time));
}

/// When the next device is to be activated, while that can still be changed.
std::optional<Instant> movableActivation(const api::Rollout& rollout)
{
    const api::Forecast& forecast = rollout.forecast();
    if (api::hasEnded(rollout) || rollout.state() == api::Rollout::ABORTING)
        return std::nullopt;
    if (rollout.phase() == api::Rollout::SCHEDULED)
        return fromUnixMillis(rollout.phase_end_ms());
    const Instant planned = fromUnixMillis(rollout.plan().activate_ms());
    if (rollout.has_first_activation_ms() && planned < wallClock())
        return std::nullopt;
    return std::max(
        {planned, fromUnixMillis(forecast.activation_ms()), fromUnixMillis(forecast.transfer_end_ms()), wallClock()});
}

} // namespace

Timeline::Timeline()
{
    setObjectName("timeline");
    setAccessibleName(tr("Rollouts"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
    viewport()->setMouseTracking(true);
    verticalScrollBar()->setSingleStep(trackHeight / 3);
}

void Timeline::setRollouts(std::vector<api::Rollout> rollouts)
{
    m_rollouts = std::move(rollouts);
    std::ranges::stable_partition(m_rollouts, std::not_fn(api::hasEnded));
    if (!selected() && !m_rollouts.empty())
        m_selected = m_rollouts.front().id();
    setFixedHeight(axisHeight + trackHeight * std::clamp(static_cast<int>(m_rollouts.size()), 1, 3) +
                   (m_rollouts.size() > 3 ? trackHeight / 2 : 0));
    fitScrollBar();
    viewport()->update();
    Q_EMIT selectionChanged();
}

void Timeline::fitScrollBar()
{
    verticalScrollBar()->setPageStep(height() - axisHeight);
    verticalScrollBar()->setRange(0, axisHeight + trackHeight * static_cast<int>(m_rollouts.size()) - height());
}

void Timeline::resizeEvent(QResizeEvent* /*event*/)
{
    fitScrollBar();
}

void Timeline::setSpan(Duration span)
{
    m_span = span;
    m_shift = {};
    viewport()->update();
}

void Timeline::select(std::uint32_t id)
{
    m_selected = id;
    if (const int top = rowOf(id) * trackHeight; top >= 0) {
        QScrollBar* bar = verticalScrollBar();
        bar->setValue(std::clamp(bar->value(), std::min(top + trackHeight - bar->pageStep(), top), top));
    }
    viewport()->update();
    Q_EMIT selectionChanged();
}

int Timeline::rowOf(std::uint32_t id) const
{
    const auto found = std::ranges::find(m_rollouts, id, &api::Rollout::id);
    return found == m_rollouts.end() ? -1 : static_cast<int>(found - m_rollouts.begin());
}

const api::Rollout* Timeline::selected() const
{
    return rowOf(m_selected) < 0 ? nullptr : &m_rollouts[static_cast<std::size_t>(rowOf(m_selected))];
}

Instant Timeline::start() const
{
    return wallClock() - m_span / 8 + m_shift;
}

int Timeline::xOf(Instant time) const
{
    const double share = static_cast<double>((time - start()).count()) / static_cast<double>(m_span.count());
    return namesWidth + static_cast<int>(std::clamp(share, -1.0, 2.0) * (viewport()->width() - namesWidth));
}

Instant Timeline::timeAt(int x) const
{
    return start() + m_span * (x - namesWidth) / std::max(viewport()->width() - namesWidth, 1);
}

QRect Timeline::rowRect(int row) const
{
    return {0, axisHeight + row * trackHeight - verticalScrollBar()->value(), viewport()->width(), trackHeight};
}

int Timeline::rowAt(int y) const
{
    const int row = (y - axisHeight + verticalScrollBar()->value()) / trackHeight;
    return y >= axisHeight && std::cmp_less(row, m_rollouts.size()) ? row : -1;
}

std::optional<QPoint> Timeline::handleOf(std::uint32_t id) const
{
    const int row = rowOf(id);
    const auto time = row < 0 ? std::nullopt : movableActivation(m_rollouts[static_cast<std::size_t>(row)]);
    return time ? std::optional(QPoint(xOf(*time), rowRect(row).center().y())) : std::nullopt;
}

bool Timeline::isOnHandle(const QPoint& point) const
{
    const int row = rowAt(point.y());
    const auto handle = row < 0 ? std::nullopt : handleOf(m_rollouts[static_cast<std::size_t>(row)].id());
    return handle && point.x() >= namesWidth && std::abs(handle->x() - point.x()) <= 10;
}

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
    const QString state = views::stateName(rollout);
    painter.setPen(colors().text);
    painter.drawText(text, Qt::AlignVCenter,
                     fontMetrics().elidedText(views::shown(rollout.plan().name()), Qt::ElideRight, text.width()));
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
    const QTimeZone zone = parseZone(toText(rollout.plan().zone())).value_or(QTimeZone::utc());
    const auto eachSpan = [&](const std::string& text, Instant from, Instant to, const auto& paint) {
        const WeeklyWindow window = WeeklyWindow::parse(toText(text), zone).value_or(WeeklyWindow());
        for (from = std::max(from, start()); from < std::min(to, start() + m_span);) {
            const Span span = window.spanFrom(from);
            if (span.start < to)
                paint(std::max(span.start, from), std::min(span.end, to));
            from = span.end;
        }
    };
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
    if (!rollout.plan().window().empty() && !api::hasEnded(rollout)) {
        QColor tint = colors().registering;
        tint.setAlpha(36);
        eachSpan(rollout.plan().window(), now, start() + m_span, [&](Instant from, Instant to) {
            painter.fillRect(xOf(from), row.top() + 2, std::max(xOf(to) - xOf(from), 2), row.height() - 4, tint);
        });
    }
    const api::Forecast& forecast = rollout.forecast();
    const Instant delivered = rollout.has_transfer_end_ms() ? fromUnixMillis(rollout.transfer_end_ms())
                                                            : std::max(now, fromUnixMillis(forecast.transfer_end_ms()));
    eachSpan(rollout.plan().hours(), fromUnixMillis(rollout.started_ms()), delivered,
             [&](Instant from, Instant to) { bar(from, to, colors().accent); });
    if (rollout.has_first_activation_ms() || forecast.has_activation_ms()) {
        const Instant first = fromUnixMillis(rollout.has_first_activation_ms() ? rollout.first_activation_ms()
                                                                               : forecast.activation_ms());
        const Instant end = api::hasEnded(rollout) ? fromUnixMillis(rollout.ended_ms())
                                                   : std::max(now, fromUnixMillis(forecast.end_ms()));
        bar(first, end,
            api::hasEnded(rollout) || rollout.state() == api::Rollout::HALTED ? rolloutColor(rollout)
                                                                              : colors().registering);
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

void Timeline::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_pressed = event->pos();
    m_holdsHandle = isOnHandle(event->pos());
    if (const int row = rowAt(event->pos().y()); row >= 0)
        select(m_rollouts[static_cast<std::size_t>(row)].id());
}

void Timeline::mouseMoveEvent(QMouseEvent* event)
{
    const int x = event->pos().x();
    if (!m_pressed) {
        viewport()->setCursor(isOnHandle(event->pos()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
    } else if (!m_holdsHandle) {
        m_shift += timeAt(std::exchange(m_pressed, event->pos())->x()) - timeAt(x);
    } else if (m_draggedTo || std::abs(x - m_pressed->x()) > 3) {
        const Duration grid = m_span <= 3h ? 1min : (m_span <= 48h ? 15min : 60min);
        m_draggedTo = std::max(Instant((timeAt(x) + grid / 2).time_since_epoch() / grid * grid), wallClock());
    }
    viewport()->update();
}

void Timeline::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_pressed.reset();
    if (const auto time = std::exchange(m_draggedTo, {}); time && selected())
        Q_EMIT dragged(*selected(), *time);
    viewport()->update();
}

void Timeline::wheelEvent(QWheelEvent* event)
{
    if (!event->modifiers().testFlag(Qt::ControlModifier)) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    const int x = event->position().toPoint().x();
    const Instant pointed = timeAt(x);
    m_span = std::clamp<Duration>(event->angleDelta().y() > 0 ? m_span * 4 / 5 : m_span * 5 / 4, 10min, 60 * 24h);
    m_shift += pointed - timeAt(x);
    viewport()->update();
}

void Timeline::keyPressEvent(QKeyEvent* event)
{
    const int row = rowOf(m_selected) + (event->key() == Qt::Key_Down ? 1 : -1);
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        if (row >= 0 && std::cmp_less(row, m_rollouts.size()))
            select(m_rollouts[static_cast<std::size_t>(row)].id());
    } else if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        m_shift += (event->key() == Qt::Key_Left ? -m_span : m_span) / 8;
    } else if (event->key() == Qt::Key_Escape) {
        m_pressed.reset();
        m_draggedTo.reset();
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
    viewport()->update();
}

} // namespace meshdeck::ui
