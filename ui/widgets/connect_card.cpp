#include "ui/widgets/connect_card.h"

#include "models/api/topics.h"
#include "models/base/bytes.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/icons.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPlainTextEdit>

namespace meshdeck::ui {

ConnectCard::ConnectCard(api::Client& client)
    : Card(tr("Put these in your devices")), m_urls(new QComboBox), m_format(new QComboBox),
      m_keyText(new QPlainTextEdit), m_warning(paragraph({}, "error"))
{
    const auto copyButton = [this](const QString& what, const std::function<QString()>& text) {
        auto* action = new QAction(icon("copy"), what, this);
        connect(action, &QAction::triggered, this, [action, text] {
            QApplication::clipboard()->setText(text());
            action->setIcon(icon("check", &Colors::up));
            QTimer::singleShot(1500ms, action, [action] { action->setIcon(icon("copy")); });
        });
        return toolButton(action);
    };
    m_urls->setObjectName("urls");
    m_urls->setAccessibleName(tr("Address of the service"));
    m_urls->setPlaceholderText(tr("The service is not listening"));
    m_urls->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_format->addItems({tr("PEM"), tr("Hex"), tr("C array")});
    m_format->setAccessibleName(tr("Form of the key"));
    m_keyText->setObjectName("publicKey");
    m_keyText->setAccessibleName(tr("Public key"));
    m_keyText->setReadOnly(true);
    m_keyText->setFont(monospaceFont());
    m_keyText->setWordWrapMode(QTextOption::WrapAnywhere);
    m_keyText->setFixedHeight(116);

    body()->addWidget(paragraph(tr("The NMS address. Choose one that the mesh can reach.")));
    QHBoxLayout* address = row({m_urls, copyButton(tr("Copy the address"), [this] { return m_urls->currentText(); })});
    address->setStretch(0, 1);
    body()->addLayout(address);
    QHBoxLayout* key = row({paragraph(tr("The public key, with which they check the service's signatures.")), m_format,
                            copyButton(tr("Copy the key"), [this] { return m_keyText->toPlainText(); })});
    key->setStretch(0, 1);
    body()->addLayout(key);
    body()->addWidget(m_keyText);
    body()->addWidget(m_warning);
    m_warning->hide();

    connect(m_format, &QComboBox::currentIndexChanged, this, &ConnectCard::showKey);
    views::LiveQuery::start<api::GetStatus>(client, {api::topic::settings}, this, [this](const auto& status) {
        showStatus(status);
    })->runWhileShown(this);
    views::LiveQuery::start<api::GetKey>(client, {api::topic::settings}, this, [this](const api::GetKey::Reply& reply) {
        m_key = reply.key();
        showKey();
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

void ConnectCard::showKey()
{
    const QStringList forms{toText(m_key.pem()), toHex(asBytes(m_key.point())), toText(m_key.c_array())};
    m_keyText->setPlainText(forms[m_format->currentIndex()].trimmed());
    setOrHide(m_warning, toText(m_key.warning()));
}

} // namespace meshdeck::ui
