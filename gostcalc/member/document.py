"""What stands in the title block of a document. No check reads it."""

from gostcalc.member.fields import Part, key


class Document(Part):
    designation: str = key("Designation of the document", "", max_length=200)
    name: str = key("Name in the title block", "", max_length=500)
    project: str = key("Construction project", "", max_length=500)
    organisation: str = key("Organisation", "", max_length=200)
    stage: str = key("Design stage", "", max_length=20)
    author: str = key("Prepared by", "", max_length=60)
    checker: str = key("Checked by", "", max_length=60)
    chief_engineer: str = key("Chief engineer of the project", "", max_length=60)
    standards_inspector: str = key("Standards inspector", "", max_length=60)
    approver: str = key("Approved by", "", max_length=60)
    date: str = key("Date beside the signatures", "", max_length=20)
    frame: bool = key("Frame and title block", True)
