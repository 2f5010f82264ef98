#include "ui/map/replay_bar.h"

#include "models/api/reports.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"
#include "ui/widgets/icons.h"

#include <QComboBox>
#include <QDateTime>
#include <QMouseEvent>
#include <QPainter>
#include <QSlider>

namespace meshdeck::ui {

class ReplaySlider final : public QSlider {
public:
    static constexpr int steps = 2000;

    ReplaySlider() : QSlider(Qt::Horizontal)
    {
        setRange(0, steps);
        setSingleStep(steps / 200);
        setPageStep(steps / 10);
        setMinimumHeight(32);
    }

    void setCourse(const api::GetAvailability::Reply& course)
    {
        m_course = course;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const auto lossOf = [](const api::GetAvailability::Step& step) {
            return step.has_availability() ? 1 - step.availability() : 0;
        };
        double worst = 1e-9;
        for (const api::GetAvailability::Step& step : m_course.steps())
            worst = std::max(worst, lossOf(step));
        QColor faded = colors().down;
        faded.setAlphaF(0.5F);
        const auto length = static_cast<double>(m_course.to_ms() - m_course.from_ms());
        for (const api::GetAvailability::Step& step : m_course.steps()) {
            const double left = xOf(static_cast<double>(step.start_ms() - m_course.from_ms()) / length);
            const double right = std::min(left + track().width() * 1000 * m_course.step_length_s() / length, xOf(1));
            const double bar = lossOf(step) > 0 ? std::max(track().height() * lossOf(step) / worst, 1.0) : 0;
            painter.fillRect(QRectF(left, track().bottom() - bar, right - left - 1, bar), faded);
        }
        painter.fillRect(QRectF(track().bottomLeft(), QSizeF(track().width(), 2)), colors().outline);
        const double x = xOf(static_cast<double>(value()) / steps);
        painter.fillRect(QRectF(x - 1, 0, 2, track().bottom()), colors().accent);
        painter.setPen(QPen(hasFocus() ? colors().text : colors().surface, 1.5));
        painter.setBrush(colors().accent);
        painter.drawEllipse(QPointF(x, track().bottom() + 1), 6, 6);
    }

    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override
    {
        if (event->buttons().testFlag(Qt::LeftButton))
            setValue(qRound(steps * (event->position().x() - track().left()) / track().width()));
    }

private:
    [[nodiscard]] QRectF track() const { return QRectF(rect()).adjusted(space::s, 2, -space::s, -9); }
    [[nodiscard]] double xOf(double share) const { return track().left() + track().width() * share; }

    api::GetAvailability::Reply m_course;
};

namespace {

constexpr std::array<Duration, 4> replayLengths{1h, 24h, 7 * 24h, 30 * 24h};

} // namespace

ReplayBar::ReplayBar(api::Client& client)
    : m_periods(
          comboBox("replayPeriod", {tr("Last hour"), tr("Last 24 hours"), tr("Last 7 days"), tr("Last 30 days")})),
      m_play(makeAction(this, "play", "play", tr("Play or pause"), [this] { play(); })), m_slider(new ReplaySlider),
      m_time(label())
{
    m_periods->setAccessibleName(tr("Period"));
    m_periods->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_slider->setObjectName("replaySlider");
    m_slider->setAccessibleName(tr("Time"));
    m_time->setObjectName("replayTime");
    m_time->setMinimumWidth(140);
    QToolButton* playButton = toolButton(m_play);
    playButton->setObjectName("play");
    QPushButton* live = button(tr("Back to now"), "live");
    QHBoxLayout* layout = row({m_periods, playButton, m_slider, m_time, live});
    layout->setStretch(2, 1);
    setLayout(layout);
    hide();

    const auto request = [this] {
        api::GetAvailability made;
        made.set_filter(m_filter.toStdString());
        made.set_from_ms(unixMillis(m_period.start));
        made.set_to_ms(unixMillis(m_period.end));
        return made;
    };
    m_query = views::LiveQuery::start<api::GetAvailability>(
        client, {}, this, request,
        [this](const auto&, const auto& reply) { m_slider->setCourse(reply.value_or(api::GetAvailability::Reply())); });
    m_query->runWhileShown(this);
    connect(m_periods, &QComboBox::currentIndexChanged, this, &ReplayBar::choosePeriod);
    connect(m_slider, &QSlider::valueChanged, this, &ReplayBar::showTime);
    connect(live, &QPushButton::clicked, this, &ReplayBar::leave);
    connect(&m_playing, &QTimer::timeout, this, [this] {
        m_slider->triggerAction(QSlider::SliderSingleStepAdd);
        if (m_slider->value() == m_slider->maximum() || !isVisible())
            play();
    });
}

std::optional<Instant> ReplayBar::time() const
{
    if (isHidden())
        return std::nullopt;
    return m_period.start + (m_period.end - m_period.start) * m_slider->value() / ReplaySlider::steps;
}

void ReplayBar::open()
{
    m_periods->setCurrentIndex(1);
    m_slider->setValue(m_slider->maximum());
    show();
    choosePeriod();
    m_slider->setFocus();
}

void ReplayBar::open(const QString& name, Period period, Instant time)
{
    const Duration margin = std::max<Duration>((period.end - period.start) / 8, 30s);
    m_named = {period.start - margin, std::min(period.end + margin, wallClock())};
    m_periods->removeItem(replayLengths.size());
    m_periods->addItem(name);
    m_periods->setCurrentIndex(replayLengths.size());
    m_slider->setValue(static_cast<int>((time - m_named.start) * ReplaySlider::steps /
                                        std::max<Duration>(m_named.end - m_named.start, 1s)));
    show();
    choosePeriod();
}

void ReplayBar::leave()
{
    if (m_playing.isActive())
        play();
    hide();
    Q_EMIT timeChanged();
}

void ReplayBar::play()
{
    if (m_playing.isActive()) {
        m_playing.stop();
    } else {
        if (m_slider->value() == m_slider->maximum())
            m_slider->setValue(0);
        m_playing.start(100ms);
    }
    m_play->setIcon(icon(m_playing.isActive() ? "pause" : "play"));
}

void ReplayBar::setFilter(const QString& filter)
{
    m_filter = filter;
    m_query->refresh();
}

void ReplayBar::choosePeriod()
{
    const auto chosen = static_cast<std::size_t>(m_periods->currentIndex());
    const Instant now = wallClock();
    m_period = chosen < replayLengths.size() ? Period{now - replayLengths[chosen], now} : m_named;
    m_slider->setCourse({});
    m_query->refresh();
    showTime();
}

void ReplayBar::showTime()
{
    if (const std::optional<Instant> shown = time())
        m_time->setText(QDateTime::fromMSecsSinceEpoch(unixMillis(*shown)).toString("yyyy-MM-dd HH:mm:ss"));
    Q_EMIT timeChanged();
}

} // namespace meshdeck::ui
