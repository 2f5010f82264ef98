#include "ui/commands/tlv_browser.h"

#include "models/base/text.h"
#include "models/views/tlv_form.h"
#include "ui/commands/cut_off_warning.h"
#include "ui/commands/job_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QIntValidator>
#include <QLineEdit>
#include <QScrollArea>

namespace meshdeck::ui {

TlvBrowser::TlvBrowser(api::Client& client, api::Selection devices, QWidget* parent)
    : Dialog(tr("TLVs of %Ln device(s)", nullptr, devices.eids_size()), parent), m_client(client),
      m_devices(std::move(devices)), m_tlv(comboBox("tlv", views::tlvNames())), m_area(new QScrollArea),
      m_within(lineEdit("within", {}, tr("At once"))), m_answerTo(lineEdit("answerTo", {}, tr("This service"))),
      m_error(paragraph({}, "error"))
{
    resize(680, 600);
    m_tlv->setEditable(true);
    m_tlv->setInsertPolicy(QComboBox::NoInsert);
    m_tlv->setCurrentText("NMSSettings");
    m_area->setWidgetResizable(true);
    m_area->setFocusPolicy(Qt::NoFocus);
    m_within->setValidator(new QIntValidator(0, 3600, this));
    m_error->setObjectName("error");
    auto* choice = new Form;
    choice->add(tr("TLV"), m_tlv, tr("A name, a number, or a vendor's such as e5771.127."));
    auto* options = new Form;
    options->add(tr("Answer within"), m_within, tr("Seconds, at a random moment (a=)."));
    options->add(tr("Answer to"), m_answerTo, tr("A CoAP URL (r=)."));
    QPushButton* reading = button(tr("Read"), "read", "primary");
    QPushButton* writing = button(tr("Write…"), "write");
    body().addLayout(column({widgetOf(choice), m_area, widgetOf(options), m_error}, space::m));
    setButtons({nullptr, makeCloseButton(), writing, reading});
    reading->setDefault(true);
    connect(m_tlv, &QComboBox::currentTextChanged, this, &TlvBrowser::makeForm);
    connect(reading, &QPushButton::clicked, this, &TlvBrowser::read);
    connect(writing, &QPushButton::clicked, this, &TlvBrowser::write);
    makeForm();
}

void TlvBrowser::makeForm()
{
    const auto fields = views::fieldsOfTlv(m_tlv->currentText());
    setOrHide(m_error, fields ? QString() : printable(fields.error().message));
    auto* form = new Form;
    m_fields.clear();
    for (const auto& [name, hint] : fields.value_or(views::FormValues()))
        form->add(name, m_fields.emplace_back(name, lineEdit(qPrintable(name), {}, hint)).second);
    auto* card = new Card;
    card->body()->addLayout(form);
    card->body()->addStretch();
    m_area->setWidget(widgetOf(column({card})));
}

api::Command TlvBrowser::commandOf(api::Command::Kind kind) const
{
    api::Command command;
    command.set_kind(kind);
    if (!m_within->text().isEmpty())
        command.set_answer_within_s(m_within->text().toUInt());
    command.set_answer_to(m_answerTo->text().trimmed().toStdString());
    return command;
}

void TlvBrowser::read()
{
    api::Command command = commandOf(api::Command::READ);
    command.add_tlvs(m_tlv->currentText().trimmed().toStdString());
    auto* job = new JobDialog(m_client, m_devices, command, this);
    connect(job, &JobDialog::completed, this, [this, job](const api::GetJob::Reply& reply) {
        if (reply.results().empty() || reply.results(0).tlvs().empty())
            return;
        const views::FormValues values = views::valuesIn(reply.results(0).tlvs(0));
        for (const auto& [name, editor] : m_fields) {
            const auto found = std::ranges::find(values, name, &std::pair<QString, QString>::first);
            editor->setText(found == values.end() ? QString() : printable(found->second));
        }
        if (reply.job().total() == 1 && reply.results(0).tlvs_size() == 1) // The form shows it all.
            job->accept();
    });
    job->open();
}

void TlvBrowser::write()
{
    views::FormValues values;
    for (const auto& [name, editor] : m_fields) {
        if (!editor->text().isEmpty())
            values.emplace_back(name, editor->text());
    }
    const auto tlv = views::tlvFrom(m_tlv->currentText(), values);
    setOrHide(m_error, tlv ? QString() : printable(tlv.error().message));
    if (!tlv)
        return;
    api::Command command = commandOf(api::Command::WRITE);
    *command.add_values() = *tlv;
    confirmCutOff(m_client, m_devices, this,
                  tr("Write %1 to %Ln device(s)?", nullptr, m_devices.eids_size()).arg(printable(m_tlv->currentText())),
                  tr("Empty fields are left out. A wrong value can cut a device off."), tr("Write"),
                  [this, command] { (new JobDialog(m_client, m_devices, command, this))->open(); });
}

} // namespace meshdeck::ui
