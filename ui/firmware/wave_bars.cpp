#include "ui/firmware/wave_bars.h"

#include "models/base/text.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/stage_colors.h"

#include <QPainter>
#include <QPainterPath>

namespace meshdeck::ui {

namespace {

constexpr int waveHeight = 40;

/// Devices that are done fill the bar. Those on their way are a thin line, so that it only looks full at the end.
void paintStages(QPainter& painter, const QRectF& track, const api::Rollout::Counts& counts)
{
    using D = api::RolloutDevice;
    QPainterPath outline;
    outline.addRoundedRect(track, 4, 4);
    painter.setClipPath(outline);
    painter.fillRect(track, colors().border);
    double left = track.left();
    for (const auto stage : {D::FAILED, D::SKIPPED, D::SUCCEEDED, D::ACTIVATING, D::READY, D::RECEIVING}) {
        const std::uint32_t count = views::countOf(counts, stage);
        if (count == 0)
            continue;
        const bool isDone = stage == D::FAILED || stage == D::SKIPPED || stage == D::SUCCEEDED;
        const double width = std::max(track.width() * count / counts.total(), 4.0); // One failure must show.
        const double inset = isDone ? 0 : 3;
        painter.fillRect(QRectF(left, track.top() + inset, width + 1, track.height() - 2 * inset), stageColor(stage));
        left += width;
    }
    painter.setClipping(false);
}

} // namespace

void WaveBars::setRollout(const api::Rollout& rollout)
{
    m_rollout = rollout;
    setFixedHeight(waveHeight * static_cast<int>(std::ranges::count_if(rollout.waves(), &api::Rollout::Counts::total)));
    update();
}

void WaveBars::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QRect line(0, 0, width(), 20);
    for (std::uint32_t wave = 0; std::cmp_less(wave, m_rollout.waves_size()); ++wave) {
        const api::Rollout::Counts& counts = m_rollout.waves(static_cast<int>(wave));
        if (counts.total() == 0)
            continue;
        painter.setPen(wave <= m_rollout.wave() ? colors().text : colors().muted);
        painter.drawText(line, Qt::AlignVCenter, views::waveName(wave));
        painter.setPen(colors().muted);
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight,
                         tr("%1 of %2 updated").arg(formatCount(counts.succeeded()), formatCount(counts.total())));
        paintStages(painter, QRectF(0, line.bottom() + 3, width(), 8), counts);
        line.translate(0, waveHeight);
    }
}

} // namespace meshdeck::ui
