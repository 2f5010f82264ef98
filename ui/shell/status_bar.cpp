#include "ui/shell/status_bar.h"

#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"

namespace meshdeck::ui {

StatusBar::StatusBar(api::Client& client) : m_mark(label()), m_service(label()), m_address(label()), m_rate(label())
{
    setSizeGripEnabled(false);
    m_mark->setStyleSheet("padding: 0 0 0 16px");
    m_service->setStyleSheet("padding-left: 0");
    m_address->setObjectName("listenAddress");
    for (QLabel* item : {m_mark, m_service, m_address})
        addWidget(item);
    addPermanentWidget(m_rate);
    views::LiveQuery::start<api::GetStatus>(
        client, {.atLeast = 1s}, this, [] { return api::GetStatus(); },
        [this](const auto&, const auto& status) { showStatus(status); });
}

void StatusBar::showStatus(const Result<api::GetStatus::Reply>& status)
{
    const auto mark = [this](api::Device::State like) {
        m_mark->setPixmap(stateIcon(like).pixmap({14, 14}, devicePixelRatioF()));
    };
    if (!status) {
        mark(api::Device::UNHEARD);
        m_service->setText(tr("No service"));
        m_address->clear();
        m_rate->clear();
        m_previous.reset();
        return;
    }
    const api::GetStatus::Counters& counts = status->counters();
    const bool comparable = m_previous && status->running_ms() > m_previous->running_ms() &&
                            counts.received() >= m_previous->counters().received() &&
                            counts.sent() >= m_previous->counters().sent();
    const bool sheds = comparable && counts.shed() > m_previous->counters().shed();
    mark(status->has_problem() ? api::Device::DOWN : (sheds ? api::Device::REGISTERING : api::Device::UP));
    const QString running =
        status->role() == "admin" || status->role().empty()
            ? tr("Service running")
            : tr("Signed in as %1 (%2)").arg(views::shown(status->user()), views::shown(status->role()));
    m_service->setText(sheds ? tr("Service overloaded: datagrams are being dropped") : running);
    m_service->setToolTip(views::plainTooltip(views::shown(status->data_directory())));
    m_address->setText(status->has_listening() ? tr("Listening on %1").arg(views::shown(status->listening()))
                                               : tr("Not listening"));
    if (comparable) {
        const auto rate = [&](std::uint64_t count) {
            const auto millis = static_cast<std::uint64_t>(status->running_ms() - m_previous->running_ms());
            return formatCount((count * 1000 + millis / 2) / millis);
        };
        m_rate->setText(tr("Packets a second: %1 in, %2 out")
                            .arg(rate(counts.received() - m_previous->counters().received()),
                                 rate(counts.sent() - m_previous->counters().sent())));
    }
    m_previous = *status;
}

} // namespace meshdeck::ui
