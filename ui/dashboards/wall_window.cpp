#include "ui/dashboards/wall_window.h"

#include "models/api/service.pb.h"
#include "models/views/live_query.h"
#include "models/views/panel_format.h"
#include "ui/dashboards/time_picker.h"

#include <QAction>
#include <QLabel>
#include <QTime>

namespace meshdeck::ui {

WallWindow::WallWindow(api::Client& client, PanelGrid* grid, QWidget* parent)
    : QWidget(parent, Qt::Window), m_grid(grid), m_title(label({}, "hero")), m_period(label({}, "muted")),
      m_stale(label({}, "error")), m_clock(label({}, "hero"))
{
    setObjectName("wall");
    setAttribute(Qt::WA_DeleteOnClose);
    m_stale->setObjectName("wallStale");
    m_stale->setStyleSheet("font-size: 20px; font-weight: 600");
    QVBoxLayout* layout = column({widgetOf(row({m_title, m_period, nullptr, m_stale, m_clock}, space::xl)), grid});
    layout->setContentsMargins(space::l, space::s, space::l, space::l);
    layout->setStretch(1, 1);
    setLayout(layout);
    grid->setOnWall(true);
    grid->show();
    addAction(tr("Leave the wall screen"), this, &QWidget::close)->setShortcuts({Qt::Key_F11, Qt::Key_Escape});

    views::LiveQuery::start<api::GetStatus>(client, {.atLeast = 1s}, this, [this](const api::GetStatus::Reply& status) {
        if (!status.has_member() || status.has_leader())
            m_answeredAt = wallClock();
    });
    auto* ticking = new QTimer(this);
    connect(ticking, &QTimer::timeout, this, &WallWindow::showState);
    ticking->start(1s);

    SharedTime& time = grid->time();
    auto* returning = new QTimer(this);
    returning->setSingleShot(true);
    returning->setInterval(2min);
    connect(&time, &SharedTime::changed, returning, qOverload<>(&QTimer::start));
    connect(returning, &QTimer::timeout, this, [&time, span = time.span()] {
        if (!time.isLive())
            time.follow(span);
    });
    time.follow(time.span());
    showState();
}

void WallWindow::showState()
{
    m_title->setText(views::dashboardTitle(m_grid->dashboard().name()));
    setWindowTitle(m_title->text());
    m_period->setText(periodText(m_grid->time()));
    m_clock->setText(QTime::currentTime().toString("HH:mm"));
    const bool isStale = wallClock() - m_answeredAt > 4s;
    setOrHide(m_stale, isStale ? tr("Stale: the service has not answered since %1").arg(formatAbsolute(m_answeredAt))
                               : QString());
}

void WallWindow::closeEvent(QCloseEvent* event)
{
    m_grid->setOnWall(false);
    Q_EMIT closed();
    QWidget::closeEvent(event);
}

} // namespace meshdeck::ui
