#include "ui/directory/resource_pane.h"

#include "models/views/directory_format.h"
#include "models/views/display.h"
#include "models/views/observation_format.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"
#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {

ResourcePane::ResourcePane(api::Client& client, Navigator& navigator)
    : m_client(client), m_title(label({}, "heading")),
      m_facts(new FactView(FactView::Shape::Sections, {{}, {}}, "resourceFacts")), m_answer(paragraph({}, nullptr)),
      m_onResource{
          makeAction(this, "getResource", "refresh", tr("Get"), [this] { ask(requestTo(api::AskResource::GET)); }),
          makeAction(this, "putResource", "edit", tr("Put…"), [this] { openPutDialog(); }),
          makeAction(this, "observeResource", "observations", tr("Observe…"),
                     [this, &navigator] { Q_EMIT navigator.observe({}, toText(m_target)); }),
          makeAction(this, "measureResource", "performance", tr("Measure…"),
                     [this, &navigator] { Q_EMIT navigator.measureUri(toText(m_target)); })},
      m_device(makeAction(this, "showDevice", "devices", tr("Show the device"),
                          [this, &navigator] { Q_EMIT navigator.showDevices("eid:" + toText(m_endpoint.eid())); })),
      m_remove(makeAction(this, "removeRegistration", "remove", tr("Remove the registration…"), [this] {
          api::RemoveRegistration request;
          request.set_location(m_endpoint.location());
          confirm(this, tr("Remove the registration of %1?").arg(toText(m_endpoint.name())),
                  tr("The endpoint may register again."), tr("Remove"), [this, request] {
                      m_client.call(request, this, [this](const auto& reply) {
                          setOrHide(m_answer, reply ? QString() : printable(reply.error().message));
                      });
                  });
      }))
{

    m_title->setObjectName("resourceTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_answer->setObjectName("resourceAnswer");
    m_answer->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_answer->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_answer->setMaximumHeight(120);
    m_answer->setAlignment(Qt::AlignTop);
    header()->addWidget(m_title, 1);
    header()->addWidget(toolButton(m_device));
    header()->addWidget(toolButton(m_remove));
    QHBoxLayout* buttons = row({}, space::xs);
    for (QAction* action : m_onResource)
        buttons->addWidget(actionButton(action));
    body()->setContentsMargins(space::m, space::s, space::m, space::s);
    body()->addLayout(buttons);
    int labels = 0;
    for (const QAction* action : m_onResource)
        labels += fontMetrics().horizontalAdvance(action->text());
    setFixedWidth(std::max(380, labels + 170));
    body()->addWidget(m_answer);
    body()->addWidget(m_facts, 1);
    m_answer->hide();
    showRow({});
}

void ResourcePane::showRow(const EndpointTree::Row& row)
{
    m_endpoint = row.endpoint ? *row.endpoint : api::DirectoryEndpoint();
    if (const std::string target = row.link ? row.link->target() : ""; m_target != target) {
        m_target = target;
        m_answer->hide();
    }
    m_title->setText(row.endpoint
                         ? views::shown(row.link ? m_target : m_endpoint.name()).remove(toText(m_endpoint.base()))
                         : tr("Choose an endpoint or a resource"));
    for (QAction* action : m_onResource)
        action->setEnabled(m_target.starts_with("coap"));
    m_device->setEnabled(!m_endpoint.eid().empty());
    m_remove->setEnabled(m_endpoint.own());

    std::vector<views::Fact> sections;
    if (row.link)
        sections.push_back(
            {{tr("Resource")},
             {},
             {{{tr("URI"), views::shown(m_target)}}, {{tr("Attributes"), views::shown(row.link->attributes())}}}});
    if (row.endpoint)
        sections.push_back({{tr("Endpoint")}, {}, views::factsOf(m_endpoint, wallClock())});
    m_facts->setFacts(sections);
}

api::AskResource ResourcePane::requestTo(api::AskResource::Method method) const
{
    api::AskResource request;
    request.set_uri(m_target);
    request.set_method(method);
    return request;
}

void ResourcePane::ask(const api::AskResource& request)
{
    setOrHide(m_answer, tr("Asking…"));
    m_client.call(request, this, [this, request](const Result<api::AskResource::Reply>& reply) {
        if (request.uri() == m_target)
            setOrHide(m_answer, reply ? views::answerText(*reply) : printable(reply.error().message));
    });
}

void ResourcePane::openPutDialog()
{
    auto* dialog = new FormDialog(tr("Put a value at %1").arg(views::shown(m_target).left(80)), tr("Put"), this);
    QLineEdit* value = dialog->addLine("value", tr("Value"), {}, tr("Text; for CBOR, write JSON"));
    QComboBox* format = comboBox("format", {"text", "json", "cbor", "senml+json", "senml+cbor"});
    format->setEditable(true);
    dialog->form().add(tr("Format"), format, tr("Or its number."));
    connect(dialog, &FormDialog::submitted, dialog, [=, this, prepared = requestTo(api::AskResource::PUT)] {
        api::AskResource request = prepared;
        request.set_text(value->text().toStdString());
        request.set_format(format->currentText().toStdString());
        dialog->accept();
        ask(request);
    });
    value->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
