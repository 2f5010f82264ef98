#include "ui/shell/service_banner.h"

#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/theme.h"

#include <QStyle>

namespace meshdeck::ui {

ServiceBanner::ServiceBanner(api::Client& client, Navigator& navigator)
    : m_navigator(navigator), m_text(paragraph({}, nullptr)), m_button(button({}, "bannerAction", "small"))
{
    m_text->setObjectName("bannerText");
    QHBoxLayout* layout = row({m_text, m_button}, space::m);
    layout->setContentsMargins(space::m, 6, space::s, 6);
    layout->setStretch(0, 1);
    setLayout(layout);
    hide();
    connect(m_button, &QPushButton::clicked, this, [this] { m_action(); });

    views::LiveQuery::start<api::GetStatus>(
        client, {api::topic::settings, 100ms, 2s}, this, [this](const api::GetStatus::Reply& status) {
            if (status.has_problem()) {
                present("alert", views::shown(status.problem()),
                        status.has_listening() ? QString() : tr("Open settings"),
                        [this] { Q_EMIT m_navigator.showSetting("listen"); });
            } else if (status.demo()) {
                present("banner", tr("This is the demo: the real service, with simulated devices on loopback."),
                        tr("Leave the demo"), [this] { Q_EMIT m_navigator.leaveDemo(); });
            } else {
                hide();
            }
        });
}

void ServiceBanner::showFailure(const QString& why, const QString& verb)
{
    present("alert", printable(why), verb, [this] { Q_EMIT m_navigator.reconnect(); });
}

void ServiceBanner::present(const char* role, const QString& text, const QString& verb, std::function<void()> action)
{
    if (property("role").toString() != role) {
        setProperty("role", role);
        style()->polish(this);
    }
    m_text->setText(text);
    m_button->setText(verb);
    m_button->setHidden(verb.isEmpty());
    m_action = std::move(action);
    setHidden(text.isEmpty());
}

} // namespace meshdeck::ui
