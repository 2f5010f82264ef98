#include "ui/widgets/form_dialog.h"

#include "models/base/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QLineEdit>

namespace meshdeck::ui {

FormDialog::FormDialog(const QString& title, const QString& verb, QWidget* parent)
    : QDialog(parent), m_form(new Form), m_error(paragraph({}, "error"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setMinimumWidth(560);
    QPushButton* cancel = button(tr("Cancel"), "cancel");
    QPushButton* save = button(verb, "save", "primary");
    setLayout(
        column({label(title, "heading"), widgetOf(m_form), m_error, widgetOf(row({nullptr, cancel, save}))}, space::l));
    layout()->setContentsMargins(space::xl, space::xl, space::xl, space::l);
    m_error->setObjectName("error");
    m_error->hide();
    save->setDefault(true);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(save, &QPushButton::clicked, this, &FormDialog::submitted);
}

QLineEdit* FormDialog::addLine(const char* name, const QString& title, const QString& text, const QString& placeholder)
{
    QLineEdit* line = lineEdit(name, text, placeholder);
    m_form->add(title, line);
    return line;
}

void FormDialog::callCancelClose()
{
    findChild<QPushButton*>("cancel")->setText(tr("Close"));
}

void FormDialog::showError(const QString& text)
{
    setOrHide(m_error, printable(text));
    adjustSize();
}

} // namespace meshdeck::ui
