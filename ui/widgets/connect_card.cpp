#include "ui/widgets/connect_card.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/key_view.h"

#include <QComboBox>

namespace meshdeck::ui {

ConnectCard::ConnectCard(api::Client& client) : Card(tr("Put these in your devices")), m_urls(new QComboBox)
{
    m_urls->setObjectName("urls");
    m_urls->setAccessibleName(tr("Address of the service"));
    m_urls->setPlaceholderText(tr("The service is not listening"));
    m_urls->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    body()->addWidget(paragraph(tr("The NMS address. Choose one that the mesh can reach.")));
    QHBoxLayout* address = row({m_urls, copyButton(tr("Copy the address"), [this] { return m_urls->currentText(); })});
    address->setStretch(0, 1);
    body()->addLayout(address);
    auto* key = new KeyView(tr("The public key, with which they check the service's signatures."));
    body()->addWidget(key);

    views::LiveQuery::start<api::GetStatus>(client, {api::topic::settings}, this, [this](const auto& status) {
        showStatus(status);
    })->runWhileShown(this);
    views::LiveQuery::start<api::GetKey>(client, {api::topic::settings}, this, [key](const api::GetKey::Reply& reply) {
        key->setKey(reply.key());
    })->runWhileShown(this);
}

void ConnectCard::showStatus(const api::GetStatus::Reply& status)
{
    const QString chosen = m_urls->currentText();
    m_urls->clear();
    for (const std::string& url : status.urls())
        m_urls->addItem(views::shown(url));
    m_urls->setCurrentIndex(std::max(m_urls->findText(chosen), 0));
}

} // namespace meshdeck::ui
