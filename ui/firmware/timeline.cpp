#include "ui/firmware/timeline.h"

#include "models/views/display.h"
#include "models/views/rollout_format.h"

#include "models/api/rollout_state.h"
#include "models/views/calendar_spans.h"
#include <QHelpEvent>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace meshdeck::ui {

Timeline::Timeline()
{
    setObjectName("timeline");
    setAccessibleName(tr("Rollouts"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
    viewport()->setMouseTracking(true);
    verticalScrollBar()->setSingleStep(trackHeight);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int value) {
        if (value > verticalScrollBar()->maximum() - 5 * trackHeight)
            Q_EMIT endReached(static_cast<std::uint32_t>(std::ranges::count_if(m_rollouts, api::hasEnded)));
    });
}

void Timeline::setRollouts(std::vector<api::Rollout> rollouts)
{
    m_rollouts = std::move(rollouts);
    std::ranges::stable_partition(m_rollouts, std::not_fn(api::hasEnded));
    if (!selected() && !m_rollouts.empty())
        m_selected = m_rollouts.front().id();
    setExpanded(m_isExpanded);
    announceSelection();
}

void Timeline::announceSelection()
{
    viewport()->update();
    Q_EMIT selectionChanged();
    Q_EMIT remarkChanged(selected() ? clashText(*selected()) : QString());
}

void Timeline::setExpanded(bool isExpanded)
{
    m_isExpanded = isExpanded;
    const auto rows = static_cast<int>(m_rollouts.size());
    setMinimumHeight(axisHeight + trackHeight * std::clamp(rows, 1, 3));
    setMaximumHeight(isExpanded ? QWIDGETSIZE_MAX : minimumHeight());
    fitScrollBar();
}

void Timeline::setSharedPans(const api::ListSharedPans::Reply& shared)
{
    m_shared = shared;
    announceSelection();
}

void Timeline::setSilences(const api::ListSilences::Reply& silences)
{
    m_silences = silences;
    viewport()->update();
}

std::vector<Timeline::Clash> Timeline::clashesOf(const api::Rollout& rollout, Span within) const
{
    std::vector<Clash> clashes;
    for (const api::ListSharedPans::Pair& pair : m_shared.pairs()) {
        if (pair.first() != rollout.id() && pair.second() != rollout.id())
            continue;
        const int row = rowOf(pair.first() == rollout.id() ? pair.second() : pair.first());
        const api::Rollout* other = row < 0 ? nullptr : &m_rollouts[static_cast<std::size_t>(row)];
        if (!other || other->state() != api::Rollout::RUNNING || rollout.state() != api::Rollout::RUNNING)
            continue;
        if (std::vector<Span> both = views::clashSpans(rollout, *other, within, wallClock()); !both.empty())
            clashes.push_back({other, &pair, std::move(both)});
    }
    return clashes;
}

QString Timeline::clashText(const api::Rollout& rollout) const
{
    QStringList sentences;
    for (const Clash& clash : clashesOf(rollout, comingMonths())) {
        const QString name = views::shown(clash.other->plan().name());
        sentences
            << (clash.shared->pans() == 1
                    ? tr("It shares the airtime of PAN %1 with %2.").arg(views::shown(clash.shared->example()), name)
                    : tr("It shares the airtime of %1 PANs with %2.").arg(formatCount(clash.shared->pans()), name));
    }
    return sentences.join(' ');
}

QString Timeline::waveLabel(const api::Rollout& rollout, std::uint32_t wave)
{
    const auto index = static_cast<int>(wave) - 1;
    return index >= 0 && index < rollout.plan().waves_size() ? QString("%1%").arg(rollout.plan().waves(index))
                                                             : views::waveName(wave);
}

QString Timeline::tooltipAt(const QPoint& point) const
{
    const Span pointed{timeAt(point.x() - 1), timeAt(point.x() + 2)};
    QStringList lines;
    if (const int row = rowAt(point.y()); row >= 0) {
        const api::Rollout& rollout = m_rollouts[static_cast<std::size_t>(row)];
        lines << views::shown(rollout.plan().name()) << clashText(rollout);
        for (const auto& [wave, time] : views::waveSpans(rollout, wallClock())) {
            if (point.x() >= namesWidth && time.start <= pointed.end && time.end >= pointed.start)
                lines << tr("%1: %Ln device(s), from %2", nullptr,
                            static_cast<int>(rollout.waves(static_cast<int>(wave)).total()))
                             .arg(waveLabel(rollout, wave), views::timeIn(rollout.plan(), unixMillis(time.start)));
        }
    }
    for (const api::Silence& silence : m_silences.silences()) {
        if (point.x() >= namesWidth && !views::silenceSpans(silence, pointed).empty())
            lines << tr("Silence: %1 (%2)").arg(views::shown(silence.reason()), views::shown(silence.filter()));
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

bool Timeline::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString text = tooltipAt(help->pos());
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : views::plainTooltip(text), this);
    return true;
}

QRect Timeline::stripOf(Span time, int top, int height) const
{
    return {xOf(time.start), top, std::max(xOf(time.end) - xOf(time.start), 2), height};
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
    announceSelection();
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

/// When the next device is to be activated, while that can still be changed.
std::optional<Instant> Timeline::movableActivation(const api::Rollout& rollout)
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
