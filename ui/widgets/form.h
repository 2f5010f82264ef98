#pragma once

#include <QGridLayout>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QRadioButton;

namespace meshdeck::ui {

/// Rows of a title, an editor and a hint beside it.
class Form : public QGridLayout {
public:
    Form();

    /// Without a hint the editor takes the whole width.
    void add(const QString& title, QWidget* editor, const QString& hint = {});
    void addWide(QWidget* widget);
    /// The editor with its title and hint.
    void setRowVisible(QWidget* editor, bool isVisible);
};

QLineEdit* lineEdit(const char* name, const QString& text = {}, const QString& placeholder = {});
/// Gives a field for a time a button that picks its date from a calendar. The time of day stays, or becomes 00:00.
void addCalendarAction(QLineEdit* editor);
QComboBox* comboBox(const char* name, const QStringList& choices = {});
QCheckBox* checkBox(const char* name, const QString& text, bool checked = false);
QRadioButton* radioButton(const char* name, const QString& text);

} // namespace meshdeck::ui
